package dev.earshot.worker.profile;

import dev.earshot.worker.analysis.Category;
import dev.earshot.worker.analysis.Tone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What recurs in a person's writing. Each answer is null when there is too little to go on.
 *
 * @param isSensitive tests a topic or a brand by itself, since it may say more alone than in its text
 */
record Tastes(List<Piece> pieces, Predicate<String> isSensitive) {

    /** One long post will do, or two shorter ones. */
    private static final int ENOUGH_WORDS = 60;

    private static final int ENOUGH_WORDS_IN_SEVERAL = 25;
    private static final int MAX_LISTED = 5;
    private static final double FRIENDLY = 0.15;
    private static final double WARM = 0.6;

    boolean areTelling() {
        int words = pieces.stream().mapToInt(Piece::words).sum();
        return words >= (pieces.size() > 1 ? ENOUGH_WORDS_IN_SEVERAL : ENOUGH_WORDS);
    }

    /** The categories that take a quarter of what they write, in two pieces or in a long one. */
    @Nullable
    List<String> niches() {
        Map<Category, List<Piece>> byCategory = new EnumMap<>(Category.class);
        for (Piece piece : pieces) {
            if (piece.category() != null
                    && piece.category() != Category.DAILY_LIFE
                    && !Sensitive.is(piece.category())) {
                byCategory
                        .computeIfAbsent(piece.category(), any -> new ArrayList<>())
                        .add(piece);
            }
        }
        return orNull(byCategory.entrySet().stream()
                .filter(own -> 4 * wordsOf(own.getValue()) >= wordsOf(pieces))
                .filter(own -> own.getValue().size() > 1 || wordsOf(own.getValue()) >= ENOUGH_WORDS)
                .sorted(Comparator.comparingInt(own -> -wordsOf(own.getValue())))
                .map(own -> own.getKey().wireName()));
    }

    /** The topics that they come back to. */
    @Nullable
    List<String> interests() {
        return orNull(recurring(Piece::topics)
                .filter(topic -> topic.getValue().size() > 1)
                .map(topic -> spellingOf(topic, Piece::topics))
                .filter(isSensitive.negate()));
    }

    /** The brands that they speak of warmly, or more than once and kindly on the whole. */
    @Nullable
    List<String> brandAffinities() {
        return orNull(recurring(Piece::brands)
                .filter(brand -> isLiked(brand.getValue()))
                .map(brand -> spellingOf(brand, Piece::brands))
                .filter(isSensitive.negate()));
    }

    /** The commonest tone, where it is in a third of their pieces; a single piece shows a mood and not a manner. */
    @Nullable
    String tone() {
        if (pieces.size() < 3 || !areTelling()) {
            return null;
        }
        return Arrays.stream(Tone.values())
                .filter(tone -> tone != Tone.NEUTRAL && count(tone) > 1 && 3 * count(tone) >= pieces.size())
                .max(Comparator.comparingLong(this::count))
                .orElse(Tone.NEUTRAL)
                .wireName();
    }

    private long count(Tone tone) {
        return pieces.stream().filter(piece -> piece.tone() == tone).count();
    }

    private static boolean isLiked(List<Piece> naming) {
        double mean = naming.stream().mapToDouble(Piece::sentiment).average().orElseThrow();
        return mean >= (naming.size() > 1 ? FRIENDLY : WARM);
    }

    /** Each key with the pieces that have it, the most first. */
    private Stream<Map.Entry<String, List<Piece>>> recurring(Function<Piece, Map<String, String>> found) {
        Map<String, List<Piece>> holders = new LinkedHashMap<>();
        pieces.forEach(piece -> found.apply(piece)
                .keySet()
                .forEach(key ->
                        holders.computeIfAbsent(key, any -> new ArrayList<>()).add(piece)));
        return holders.entrySet().stream()
                .sorted(Comparator.comparingInt(held -> -held.getValue().size()));
    }

    private static String spellingOf(Map.Entry<String, List<Piece>> held, Function<Piece, Map<String, String>> found) {
        return held.getValue().stream()
                .map(piece -> found.apply(piece).getOrDefault(held.getKey(), held.getKey()))
                .min(Comparator.comparing(spelling -> spelling.equals(held.getKey())))
                .orElseThrow();
    }

    private @Nullable List<String> orNull(Stream<String> found) {
        List<String> list = found.limit(MAX_LISTED).toList();
        return list.isEmpty() || !areTelling() ? null : list;
    }

    private static int wordsOf(List<Piece> pieces) {
        return pieces.stream().mapToInt(Piece::words).sum();
    }
}
