package dev.earshot.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** The tools that read and count posts. */
@Singleton
class MentionTools implements Toolset {
    private static final int USUAL_TEXT = 2000;
    private static final int LONGEST_TEXT = 30_000;

    /** Far more than fits a result, and little enough that many calls at once fit the gateway's memory. */
    private static final int CHARACTERS_FETCHED = 200_000;

    private static final int TEXTS_WITH_COMMENTS = 20;

    private final Route mentions;
    private final Route stats;

    MentionTools(Routes routes) {
        this.mentions = routes.named("listMentions");
        this.stats = routes.named("countMentions");
    }

    @Override
    public List<Tool> tools() {
        return List.of(list(), count());
    }

    private Tool list() {
        Schema arguments = mentions.schema().with("include_comments", """
                        {"default": false, "description": "Up to 100 for each post, the most liked first. They leave room for few posts."}""").with("max_text_length", """
                        {"default": %d, "maximum": %d}""".formatted(
                        USUAL_TEXT, LONGEST_TEXT));
        return new Tool(
                "buzzabout__list_mentions", "Search and list posts", Tool.Effect.READS, """
                Lists collected posts with their counts and analyses. It is free, and collects nothing. q searches by \
                words and by meaning. filters is a list of lists, OR between the inner lists and AND within one, as in \
                {"dataset_ids": ["ds_..."], "q": "refund", "filters": [[{"type": "sentiment", "values": ["negative"]}]], \
                "limit": 10}. An analysis that no run asked for is null and passes no filter. A long text ends in \
                "[cut]": read it with post_refs and a larger max_text_length. A page may end before limit: while cursor \
                is not null, pass it back with the same other arguments. To count, use earshot__mention_stats.""", arguments, this::page);
    }

    private Tool count() {
        return new Tool("earshot__mention_stats", "Count posts", Tool.Effect.READS, """
                Counts posts by period, source, sentiment, emotion, topic, brand, author or language. Each row has key, \
                count, likes, comments and mean_sentiment_score (-1 to 1). It takes the scope, q and filters of \
                buzzabout__list_mentions, as in {"dataset_ids": ["ds_..."], "group_by": "sentiment", "q": "refund", \
                "search_mode": "keyword"}. Use keyword for an exact count. A null key counts the posts that lack the \
                value. If content_left_out appears, take longer periods or fewer dates.""", stats.schema(), stats::list);
    }

    private Uni<JsonNode> page(Caller caller, ObjectNode arguments) {
        Input given = Input.arguments(arguments);
        boolean withComments =
                given.get("include_comments").optional(Input::bool).orElse(false);
        int textLength = given.get("max_text_length")
                .optional(length -> length.integer(1, LONGEST_TEXT))
                .orElse(USUAL_TEXT);
        int limit = given.get("limit").optional(rows -> rows.integer(1, 100)).orElse(20);
        int affordable =
                CHARACTERS_FETCHED / Math.max(USUAL_TEXT, textLength) / (withComments ? TEXTS_WITH_COMMENTS : 1);
        return mentions.page(
                caller,
                arguments
                        .deepCopy()
                        .put("include_comments", withComments)
                        .put("max_text_length", textLength)
                        .put("limit", Math.max(1, Math.min(limit, affordable))));
    }
}
