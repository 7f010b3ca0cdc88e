package dev.earshot.datasets.export;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Emotion;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.kit.export.Column;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The columns of mentions in CSV and Parquet. New ones go at the end. */
final class MentionColumns {
    static final List<Column> ALL = Stream.of(
                    Column.plain(Column.Type.TEXT, "source", "id"),
                    Stream.of(Column.at("author", Column.Type.TEXT, "/author/title")),
                    Column.plain(Column.Type.TEXT, "title", "text", "url", "language"),
                    Column.plain(Column.Type.INTEGER, "created_at"),
                    Stream.of(Column.at("created_at_utc", Column.Type.TIME, "/created_at")),
                    Column.plain(Column.Type.INTEGER, "num_views", "num_likes", "num_comments", "num_shares"),
                    Column.plain(Column.Type.BOOLEAN, "are_views_estimated"),
                    Column.plain(Column.Type.TEXTS, "unknown_counts"),
                    Column.plain(Column.Type.DECIMAL, "engagement_rate", "sentiment_score"),
                    Column.within("sentiment", Column.Type.DECIMAL, names(Sentiment.values())),
                    Column.within("emotions", Column.Type.DECIMAL, names(Emotion.values())),
                    Column.plain(Column.Type.TEXT, "category", "content_intention"),
                    Stream.of("tone_of_voice", "narrative_structure", "hook", "cta")
                            .map(name -> Column.at(name, Column.Type.TEXT, "/" + name + "/text")),
                    Stream.of("content_topics", "questions").map(name -> Column.each(name, name, "/text")),
                    Column.plain(Column.Type.TEXTS, "mentioned_brands", "entities"),
                    Column.plain(Column.Type.TEXT, "transcript", "analysis_engine"),
                    Column.within("author", Column.Type.TEXT, "title_url", "headline"),
                    Stream.of(
                            Column.each("media", "media", "/version_list/0/url"),
                            Column.each("datasets", "datasets", "/name")),
                    Column.plain(Column.Type.INTEGER, "dataset_run_at"))
            .flatMap(columns -> columns)
            .toList();

    private MentionColumns() {}

    private static String[] names(WireEnum[] classes) {
        return Arrays.stream(classes).map(WireEnum::wireName).toArray(String[]::new);
    }
}
