package dev.earshot.worker.theme;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Themes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Puts groups into words, from their phrases, their figures and a typical post. */
final class Wording {

    private static final int TITLE_PHRASES = 3;
    private static final double SHARE_OF_THE_FIRST = 0.12;
    private static final double LEANING = 0.15;

    private Wording() {}

    /** @param bearing how many of the posts that were read bear on the research question; all, without one */
    static Themes of(List<Group> groups, int postsRead, int bearing) {
        List<Themes.Theme> themes = new ArrayList<>();
        Set<String> titles = new HashSet<>();
        for (Group group : groups) {
            String title = titleOf(group);
            themes.add(new Themes.Theme(
                    titles.add(title) ? title : title + " (" + (themes.size() + 1) + ")",
                    synopsisOf(group, bearing),
                    group.meanSentiment(),
                    group.posts().stream().map(Sampled::ref).toList()));
        }
        return new Themes(summaryOf(themes, postsRead, bearing), themes, postsRead, "local");
    }

    static String summaryOf(List<Themes.Theme> themes, int postsRead, int bearing) {
        int covered = themes.stream().mapToInt(theme -> theme.posts().size()).sum();
        Comparator<Themes.Theme> bySentiment = Comparator.comparingDouble(Themes.Theme::meanSentimentScore);
        Themes.Theme worst = Collections.min(themes, bySentiment);
        Themes.Theme best = Collections.max(themes, bySentiment);
        return (bearing < postsRead ? format("Of %,d posts, %,d bear on the question. ", postsRead, bearing) : "")
                + format("%d themes cover %,d of %,d posts. ", themes.size(), covered, bearing)
                + format(
                        "The largest is “%s”, with %,d.",
                        themes.get(0).title(), themes.get(0).posts().size())
                + (worst.meanSentimentScore() <= -LEANING ? format(" The most negative is “%s”.", worst.title()) : "")
                + (best.meanSentimentScore() >= LEANING ? format(" The most positive is “%s”.", best.title()) : "");
    }

    private static String titleOf(Group group) {
        if (group.phrases().isEmpty()) {
            return group.posts().get(0).line();
        }
        double least = SHARE_OF_THE_FIRST * group.phrases().get(0).score();
        String title = Text.listed(group.phrases().stream()
                .limit(TITLE_PHRASES)
                .filter(mark -> mark.score() >= least)
                .map(Group.Mark::spelling)
                .toList());
        return Character.toUpperCase(title.charAt(0)) + title.substring(1);
    }

    private static String synopsisOf(Group group, int allPosts) {
        int size = group.posts().size();
        double mean = group.meanSentiment();
        List<String> phrases =
                group.phrases().stream().map(Group.Mark::spelling).toList();
        String typical = group.posts().stream()
                .limit(Themes.Theme.POSTS_WORDED)
                .map(Sampled::line)
                .filter(line -> line.length() >= 25)
                .findFirst()
                .orElse(group.posts().get(0).line());
        return format(
                        "%,d %s (%d%%), %s.",
                        size,
                        size == 1 ? "post" : "posts",
                        Math.max(1, Math.round(100.0 * size / allPosts)),
                        mean <= -LEANING
                                ? "leaning negative"
                                : mean >= LEANING ? "leaning positive" : "neutral or mixed")
                + (phrases.isEmpty() ? "" : " They speak of " + Text.listed(phrases) + ".")
                + " For example: “" + typical + "”";
    }

    private static String format(String template, Object... values) {
        return String.format(Locale.ENGLISH, template, values);
    }
}
