package dev.earshot.research.briefing;

import dev.earshot.kit.text.Words;
import dev.earshot.research.desk.Dataset;
import dev.earshot.research.desk.Desk;
import dev.earshot.research.desk.Scope;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the dataset and the posts that a question is about. */
record Matching(Desk desk, Scope limits) {
    private static final int DATASETS_TRIED = 50;
    private static final int DATASETS_WIDENED = 5;

    /** How much likelier a new word must be among the last subject's posts, to be taken as a part of that subject. */
    private static final double BELONGING = 2;

    private static final int ENOUGH_TO_NARROW = 5;

    /** The words of its name are left out: its posts are about that, whether or not they say so. */
    Match in(Dataset dataset, List<String> subject) {
        Match exact = Match.of(desk, dataset, limits, subject);
        Set<String> name = Set.copyOf(Words.of(dataset.title()));
        List<String> beyondName = subject.stream()
                .filter(word -> !name.containsAll(Words.of(word)))
                .toList();
        return (exact.isEnough() || beyondName.equals(subject) ? exact : Match.of(desk, dataset, limits, beyondName))
                .widened(desk);
    }

    /** "And the food?" after lounges is about their food. "And refunds?" is not about theirs. */
    Match following(Dataset dataset, List<String> last, List<String> subject) {
        Match alone = in(dataset, subject);
        Match both = Match.of(
                desk,
                dataset,
                limits,
                Stream.concat(last.stream(), subject.stream()).distinct().toList());
        double shareOfLast = (double) both.count()
                / Math.max(1, Match.of(desk, dataset, limits, last).count());
        double shareOfAll = (double) alone.count() / Math.max(1, dataset.mentionsCount());
        return both.count() >= ENOUGH_TO_NARROW && shareOfLast >= BELONGING * shareOfAll ? both : alone;
    }

    /** That with the most posts on the subject, among those whose names are nearest and then the newest. */
    Optional<Match> best(List<Dataset> datasets, List<String> subject) {
        Set<String> words = Set.copyOf(Words.of(String.join(" ", subject)));
        List<Dataset> tried = datasets.stream()
                .filter(dataset -> dataset.mentionsCount() > 0)
                .sorted(Comparator.comparing(dataset -> Collections.disjoint(words, Words.of(dataset.title()))))
                .limit(subject.isEmpty() && limits.equals(Scope.EVERYTHING) ? 1 : DATASETS_TRIED)
                .toList();
        List<Match> exact = tried.stream()
                .map(dataset -> Match.of(desk, dataset, limits, subject))
                .toList();
        Stream<Match> candidates = exact.stream().anyMatch(Match::isEnough)
                ? exact.stream()
                : Stream.concat(
                        exact.stream(), tried.stream().limit(DATASETS_WIDENED).map(dataset -> in(dataset, subject)));
        return candidates.max(Comparator.comparingLong(Match::count));
    }
}
