package dev.earshot.research.briefing;

import dev.earshot.research.desk.Dataset;
import dev.earshot.research.desk.Desk;
import dev.earshot.research.desk.Scope;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The posts of a dataset that are on a subject.
 *
 * @param words those of the subject that they have
 * @param dropped those that too few posts had as well
 */
record Match(Dataset dataset, Scope scope, List<String> words, List<String> dropped, long count) {
    /** Fewer than this make no briefing, so a wider reading is tried. */
    private static final int ENOUGH = 3;

    /** A post or two are near almost anything. */
    private static final int ENOUGH_BY_MEANING = 5;

    static Match of(Desk desk, Dataset dataset, Scope limits, List<String> words) {
        Scope scope = limits.in(dataset.id()).matching(queryOf(words), Scope.Mode.KEYWORD);
        return new Match(dataset, scope, words, List.of(), desk.count(scope));
    }

    boolean isEnough() {
        return count >= ENOUGH;
    }

    /** With too few posts, it does without some of the words, and failing that goes by their meaning. */
    Match widened(Desk desk) {
        return isEnough() || words.isEmpty()
                ? this
                : withFewerWords(desk).or(() -> byMeaning(desk)).orElse(this);
    }

    /** One word after another goes, while most are left. The narrowest that has enough posts is the nearest to the question. */
    private Optional<Match> withFewerWords(Desk desk) {
        Match best = this;
        while (!best.isEnough() && 2 * (best.words.size() - 1) > words.size()) {
            Match last = best;
            List<Match> wider = last.words.stream()
                    .map(word -> last.without(desk, word))
                    .sorted(Comparator.comparingLong(Match::count))
                    .toList();
            best = wider.stream().filter(Match::isEnough).findFirst().orElse(wider.get(wider.size() - 1));
        }
        return Optional.of(best).filter(Match::isEnough);
    }

    private Optional<Match> byMeaning(Desk desk) {
        Scope near = scope.matching(scope.query(), Scope.Mode.HYBRID);
        return Optional.of(new Match(dataset, near, words, dropped, desk.count(near)))
                .filter(match -> match.count >= ENOUGH_BY_MEANING);
    }

    private Match without(Desk desk, String word) {
        Match fewer = of(
                desk,
                dataset,
                scope,
                words.stream().filter(other -> !other.equals(word)).toList());
        return new Match(
                dataset,
                fewer.scope,
                fewer.words,
                Stream.concat(dropped.stream(), Stream.of(word)).toList(),
                fewer.count);
    }

    private static String queryOf(List<String> words) {
        return words.stream()
                .map(word -> word.contains(" ") ? '"' + word + '"' : word.replaceFirst("^-+", ""))
                .collect(Collectors.joining(" "));
    }
}
