package dev.earshot.datasets.pattern;

import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Themes;
import dev.earshot.contracts.run.PatternPlan;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern on the wire, with how many posts its themes were drawn from. */
public record PatternView(
        String id,
        String datasetId,
        @Nullable String name,
        @Nullable String researchQuestion,
        String summary,
        List<Item> items,
        int postsRead,
        String engine,
        Instant createdAt) {

    public record Item(
            String itemId,
            String title,
            String synopsis,
            int postCount,
            double meanSentimentScore,
            List<PostRef> postRefs) {}

    static PatternView of(String datasetId, PatternPlan plan, Themes themes, Instant createdAt) {
        List<Item> items = new ArrayList<>();
        for (Themes.Theme theme : themes.items()) {
            String id = plan.patternId() + "_" + (items.size() + 1);
            items.add(new Item(
                    id,
                    theme.title(),
                    theme.synopsis(),
                    theme.posts().size(),
                    theme.meanSentimentScore(),
                    theme.posts()));
        }
        return new PatternView(
                plan.patternId(),
                datasetId,
                plan.name(),
                plan.researchQuestion(),
                themes.summary(),
                items,
                themes.postsRead(),
                themes.engine(),
                createdAt);
    }
}
