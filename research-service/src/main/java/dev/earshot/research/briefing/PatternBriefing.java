package dev.earshot.research.briefing;

import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.research.desk.Desk;
import dev.earshot.research.desk.Reference;
import dev.earshot.research.desk.Themes;
import dev.earshot.research.evidence.Excerpt;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The themes that a pattern detection found, each with its most typical post. */
record PatternBriefing(String text, Reference dataset) {
    private static final int QUOTED = 200;

    static Optional<PatternBriefing> of(Desk desk, String id) {
        return Desk.unlessUnknown(() -> Themes.read(desk, id)).map(pattern -> of(desk, pattern));
    }

    private static PatternBriefing of(Desk desk, Themes pattern) {
        List<String> items = pattern.withTypicalPosts(desk, 1).entrySet().stream()
                .map(item -> line(item.getKey(), item.getValue().stream().findFirst()))
                .toList();
        return new PatternBriefing(
                Wording.section(
                        "Themes", "They were found among " + Wording.count(pattern.postsRead(), "post") + ".", items),
                new Reference(Reference.Type.DATASET, pattern.datasetId()));
    }

    private static String line(Themes.Item item, Optional<CollectedPost> typical) {
        String figures = String.format(
                Locale.ENGLISH,
                "%s (%s, mean sentiment %+.2f)",
                Wording.bold(item.title()),
                Wording.count(item.postCount(), "post"),
                item.meanSentimentScore());
        return figures
                + typical.map(post -> ": "
                                + Wording.quote(
                                        Excerpt.of(
                                                post.allText()
                                                        .strip()
                                                        .lines()
                                                        .findFirst()
                                                        .orElse(""),
                                                "",
                                                QUOTED),
                                        post.post()))
                        .orElse("");
    }
}
