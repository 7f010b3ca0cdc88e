package dev.earshot.worker.theme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Posts that belong together.
 *
 * @param posts the most typical first
 * @param phrases those that set them apart from the rest, the most telling first; no two share a word
 */
record Group(List<Sampled> posts, List<Mark> phrases) {

    private static final int MAX_PHRASES = 7;
    private static final double PHRASE_BONUS = 1.8;

    /** @param share of the group's posts that have it */
    record Mark(String root, String spelling, double share, double score) {}

    /** @param holders for each phrase, how many of all posts have it */
    static Group of(List<Sampled> posts, Map<String, Long> holders, int allPosts) {
        Map<String, List<String>> uses = new TreeMap<>();
        posts.forEach(post -> post.phrases()
                .forEach((root, use) ->
                        uses.computeIfAbsent(root, any -> new ArrayList<>()).add(use.spelling())));
        List<Mark> ranked = uses.entrySet().stream()
                .map(use -> markOf(
                        use.getKey(),
                        use.getValue(),
                        posts.size(),
                        holders.getOrDefault(use.getKey(), 1L) / (double) allPosts))
                .filter(mark -> mark.score() > 0 && (mark.share() * posts.size() > 1.5 || posts.size() <= 3))
                .sorted(Comparator.comparingDouble(Mark::score).reversed())
                .toList();
        List<Mark> marks = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Mark best : ranked) {
            Mark mark = fuller(best, ranked, taken);
            List<String> words = List.of(mark.root().split(" "));
            if (marks.size() < MAX_PHRASES && Collections.disjoint(taken, words)) {
                marks.add(mark);
                taken.addAll(words);
            }
        }
        return new Group(posts, marks);
    }

    double meanSentiment() {
        return Math.round(
                        posts.stream().mapToDouble(Sampled::sentiment).average().orElseThrow() * 1e4)
                / 1e4;
    }

    /** How well its first two phrases describe it. */
    double clarity() {
        return phrases.stream().limit(2).mapToDouble(Mark::score).sum();
    }

    /** "Lounge access" for "lounge", where that is how a third of the posts say it. */
    private static Mark fuller(Mark word, List<Mark> all, Set<String> taken) {
        return all.stream()
                .filter(phrase -> phrase.root().contains(" ") && 3 * phrase.share() >= word.share())
                .filter(phrase -> List.of(phrase.root().split(" ")).contains(word.root())
                        && Collections.disjoint(taken, List.of(phrase.root().split(" "))))
                .findFirst()
                .map(phrase -> new Mark(phrase.root(), phrase.spelling(), word.share(), word.score()))
                .orElse(word);
    }

    private static Mark markOf(String root, List<String> spellings, int posts, double shareOfAll) {
        double share = (double) spellings.size() / posts;
        String commonest = spellings.stream()
                .distinct()
                .sorted()
                .max(Comparator.comparingInt(
                        spelling -> Collections.frequency(spellings, spelling) * (spelling.endsWith("s") ? 2 : 1)))
                .orElseThrow();
        return new Mark(
                root, commonest, share, share * Math.log(share / shareOfAll) * (root.contains(" ") ? PHRASE_BONUS : 1));
    }
}
