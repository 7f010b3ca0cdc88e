package dev.earshot.research.desk;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which posts are meant.
 *
 * @param datasetId null for all of the account's
 * @param query blank for every post
 * @param sources none for all
 */
public record Scope(
        @Nullable String datasetId,
        String query,
        Mode mode,
        List<Source> sources,
        @Nullable DateRange dates,
        @Nullable Sentiment sentiment) {
    public static final Scope EVERYTHING = new Scope(null, "", Mode.KEYWORD, List.of(), null, null);

    public enum Mode implements WireEnum {
        KEYWORD,
        HYBRID
    }

    private record SentimentFilter(String type, List<Sentiment> values) {}

    public Scope in(String dataset) {
        return new Scope(dataset, query, mode, sources, dates, sentiment);
    }

    public Scope matching(String words, Mode how) {
        return new Scope(datasetId, words, how, sources, dates, sentiment);
    }

    /** As the routes on mentions take it. */
    public ObjectNode toBody() {
        ObjectNode body = Json.MAPPER
                .createObjectNode()
                .put("q", query)
                .put("search_mode", mode.wireName())
                .put("include_comments", false);
        body.putPOJO("dataset_ids", Stream.ofNullable(datasetId).toList()).putPOJO("sources", sources);
        List<Object> filters = new ArrayList<>();
        if (dates != null) {
            filters.add(Json.MAPPER.<ObjectNode>valueToTree(dates).put("type", "date_range"));
        }
        if (sentiment != null) {
            filters.add(new SentimentFilter("sentiment", List.of(sentiment)));
        }
        return filters.isEmpty() ? body : body.putPOJO("filters", List.of(filters));
    }
}
