package dev.earshot.datasets.export;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Emotion;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.kit.export.Column;
import dev.earshot.kit.export.Column.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The columns of mentions in CSV and Parquet. New ones go at the end. */
final class MentionColumns {
    static final List<Column> ALL = Stream.of(
                    Column.plain(Type.TEXT, "source", "id"),
                    Stream.of(Column.at("author", Type.TEXT, "/author/title")),
                    Column.plain(Type.TEXT, "title", "text", "url", "language"),
                    Column.plain(Type.INTEGER, "created_at"),
                    Stream.of(Column.at("created_at_utc", Type.TIME, "/created_at")),
                    Column.plain(Type.INTEGER, "num_views", "num_likes", "num_comments", "num_shares"),
                    Column.plain(Type.BOOLEAN, "are_views_estimated"),
                    Column.plain(Type.TEXTS, "unknown_counts"),
                    Column.plain(Type.DECIMAL, "engagement_rate", "sentiment_score"),
                    Column.within("sentiment", Type.DECIMAL, names(Sentiment.values())),
                    Column.within("emotions", Type.DECIMAL, names(Emotion.values())),
                    Column.plain(Type.TEXT, "category", "content_intention"),
                    Stream.of("tone_of_voice", "narrative_structure", "hook", "cta")
                            .map(name -> Column.at(name, Type.TEXT, "/" + name + "/text")),
                    Stream.of("content_topics", "questions").map(name -> Column.each(name, name, "/text")),
                    Column.plain(Type.TEXTS, "mentioned_brands", "entities"),
                    Column.plain(Type.TEXT, "transcript", "analysis_engine"),
                    Column.within("author", Type.TEXT, "title_url", "headline"),
                    Stream.of(
                            Column.each("media", "media", "/version_list/0/url"),
                            Column.each("datasets", "datasets", "/name")),
                    Column.plain(Type.INTEGER, "dataset_run_at"))
            .flatMap(columns -> columns)
            .toList();

    private MentionColumns() {}

    private static String[] names(WireEnum[] classes) {
        return Arrays.stream(classes).map(WireEnum::wireName).toArray(String[]::new);
    }
}
