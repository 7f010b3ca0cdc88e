package dev.earshot.datasets.mention;

import static java.util.Map.entry;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Emotion;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import dev.earshot.datasets.PostFields;
import dev.earshot.datasets.search.Keywords;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.filter.FilterGrammar;
import dev.earshot.kit.filter.FilterType;
import dev.earshot.kit.sql.Sql;
import dev.earshot.kit.text.Words;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The filters of mentions, as conditions over {@code listing l} and {@code mention m}. */
public final class MentionFilters {
    static final FilterGrammar GRAMMAR = new FilterGrammar(Map.ofEntries(
            entry("keyword", MentionFilters::keyword),
            entry("sentiment", filter -> found(AnalysisAction.SENTIMENT, FilterType.choices(filter, Sentiment.class))),
            entry(
                    "dominant_emotion",
                    filter -> found(AnalysisAction.EMOTIONS, FilterType.choices(filter, Emotion.class))),
            entry("metric_change", new MetricFilter()),
            entry("source", filter -> fromSources(FilterType.choices(filter, Source.class))),
            entry("language", MentionFilters::language),
            entry("username", MentionFilters::username),
            entry("country_code", MentionFilters::country),
            entry("content_topic", MentionFilters::topics),
            entry("content_intention", anyOf(AnalysisAction.INTENT)),
            entry("tone_of_voice", anyOf(AnalysisAction.TONE_OF_VOICE)),
            entry("hook", anyOf(AnalysisAction.HOOK)),
            entry("cta", anyOf(AnalysisAction.CTA)),
            entry("mentioned_brands", MentionFilters::brands),
            entry(
                    "has_media",
                    filter ->
                            Sql.of("(m.media <> '[]') = ?", filter.get("value").bool())),
            entry(
                    "has_sentiment",
                    filter -> Sql.of(
                            "(l.sentiment_score IS NOT NULL) = ?",
                            filter.get("value").bool())),
            entry(
                    "date_range",
                    filter -> postedIn(
                            PostFields.dateRange(filter),
                            filter.get("time_zone")
                                    .optional(PostFields::timeZone)
                                    .orElse(ZoneOffset.UTC)))));

    private static final int MAX_KEYWORDS = 2;

    private MentionFilters() {}

    public static Sql fromSources(List<String> sources) {
        return Sql.of("m.source = ANY (?)", Sql.texts(sources));
    }

    public static Sql amongPosts(String accountId, List<PostRef> posts) {
        return Sql.of("""
                l.mention_key = ANY (ARRAY(
                    SELECT key
                    FROM jsonb_to_recordset(?) wanted (source text, id text)
                    JOIN mention named ON named.source = wanted.source AND named.post_id = wanted.id
                    WHERE named.account_key = (SELECT key FROM scope WHERE owner_id = ?)))""", Sql.json(posts), accountId);
    }

    public static Sql postedIn(DateRange range, ZoneId zone) {
        Instant start = range.start(zone);
        Instant end = range.end(zone);
        return Sql.of(
                "l.created_at >= ? AND l.created_at < ?",
                start == null ? Long.MIN_VALUE : start.getEpochSecond(),
                end == null ? Long.MAX_VALUE : end.getEpochSecond());
    }

    private static Sql keyword(Input filter) {
        boolean wanted = filter.get("operator").oneOf(List.of("is", "is_not")).equals("is");
        Input value = filter.get("value");
        String phrase = value.text(1, FilterType.MAX_VALUE_LENGTH).strip();
        List<String> words = Words.of(phrase);
        if (words.isEmpty() || phrase.split("(?U)\\s+", -1).length > MAX_KEYWORDS) {
            throw value.invalid("must be one or two words");
        }
        return wanted ? Keywords.holdsPhrase(words) : Sql.of("NOT (?)", Keywords.holdsPhrase(words));
    }

    private static Sql language(Input filter) {
        List<String> codes =
                FilterType.texts(filter).stream().map(Post::languageOfTag).toList();
        return Sql.of("m.language = ANY (?)", Sql.texts(codes));
    }

    /** Only Hacker News tells handles apart by their case. */
    private static Sql username(Input filter) {
        List<String> handles = FilterType.texts(filter);
        return Sql.of(
                "CASE m.source WHEN ? THEN m.author ->> 'username' = ANY (?) ELSE ? END",
                Source.HACKERNEWS,
                Sql.texts(handles),
                FilterType.isAmong("m.author ->> 'username'", handles));
    }

    private static Sql country(Input filter) {
        return Sql.of("""
                EXISTS (SELECT FROM run_mention JOIN run ON run.key = run_key
                        WHERE mention_key = l.mention_key AND run.plan ->> 'country_code' = ANY (?))""", Sql.texts(filter.get("values").list(1, FilterType.MAX_VALUES, PostFields::countryCode)));
    }

    /** What makes two topics one: neither their case nor a plural's s tells them apart. */
    public static Sql topicKey(String column) {
        return Sql.of("regexp_replace(lower(" + column + "), '([^su])s$', '\\1')");
    }

    private static Sql topics(Input filter) {
        return found(
                AnalysisAction.CONTENT_TOPICS,
                Sql.of(
                        "? = ANY (ARRAY(SELECT ? FROM unnest(?) wanted))",
                        topicKey("found"),
                        topicKey("wanted"),
                        Sql.texts(FilterType.anyOf(filter))));
    }

    private static Sql brands(Input filter) {
        Input operator = filter.get("operator").required();
        Supplier<String> value = () -> operator.get("value").text(1, FilterType.MAX_VALUE_LENGTH);
        return switch (operator.get("type").oneOf(List.of("any_of", "equals", "contains"))) {
            case "any_of" -> found(AnalysisAction.MENTIONED_BRANDS, FilterType.texts(operator));
            case "equals" -> found(AnalysisAction.MENTIONED_BRANDS, List.of(value.get()));
            default ->
                found(AnalysisAction.MENTIONED_BRANDS, Sql.of("strpos(lower(found), lower(?)) > 0", value.get()));
        };
    }

    private static FilterType anyOf(AnalysisAction action) {
        return filter -> found(action, FilterType.anyOf(filter));
    }

    private static Sql found(AnalysisAction action, List<String> values) {
        return found(action, FilterType.isAmong("found", values));
    }

    private static Sql found(AnalysisAction action, Sql condition) {
        return Sql.of("""
                EXISTS (SELECT FROM analysis a, unnest(a.texts) found
                        WHERE a.mention_key = l.mention_key AND a.action = ? AND ?)""", action, condition);
    }
}
