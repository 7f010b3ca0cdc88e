package dev.earshot.datasets.stats;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Source;
import dev.earshot.datasets.mention.MentionFilters;
import dev.earshot.kit.sql.Sql;
import java.time.ZoneId;

/** What mentions can be counted by. */
enum Grouping implements WireEnum {
    DAY,
    WEEK,
    MONTH,
    SOURCE,
    SENTIMENT,
    DOMINANT_EMOTION,
    CONTENT_TOPIC,
    MENTIONED_BRANDS,
    AUTHOR,
    USERNAME,
    LANGUAGE;

    /**
     * The parts of a query over {@code listing l} and {@code mention m}.
     *
     * @param join adds what the others need
     * @param group what makes two mentions count together
     * @param key an aggregate that gives the group's name, as text
     */
    record Parts(Sql join, Sql group, Sql key) {}

    boolean isByTime() {
        return this == DAY || this == WEEK || this == MONTH;
    }

    boolean isByPerson() {
        return this == AUTHOR || this == USERNAME;
    }

    Parts parts(ZoneId zone) {
        return switch (this) {
            case DAY, WEEK, MONTH ->
                byValue(Sql.of("date_trunc(?, ?)::date::text", this, LocalTimes.of(Sql.of("l.created_at"), zone)));
            case SOURCE -> byValue(Sql.of("m.source"));
            case LANGUAGE -> byValue(Sql.of("m.language"));
            case SENTIMENT -> byClass(AnalysisAction.SENTIMENT);
            case DOMINANT_EMOTION -> byClass(AnalysisAction.EMOTIONS);
            case CONTENT_TOPIC -> byPhrase(AnalysisAction.CONTENT_TOPICS, MentionFilters.topicKey("found"));
            case MENTIONED_BRANDS -> byPhrase(AnalysisAction.MENTIONED_BRANDS, Sql.of("lower(found)"));
            case AUTHOR -> byPerson(Sql.of("coalesce(m.author ->> 'title', name)"));
            case USERNAME -> byPerson(Sql.of("name"));
        };
    }

    private static Parts byPerson(Sql shownAs) {
        return new Parts(
                Sql.of("JOIN LATERAL (SELECT m.author ->> 'username' AS name) person ON name IS NOT NULL"),
                Sql.of("m.source, CASE m.source WHEN ? THEN name ELSE lower(name) END", Source.HACKERNEWS),
                Sql.of("min(? COLLATE \"C\")", shownAs));
    }

    private static Parts byValue(Sql value) {
        return new Parts(
                Sql.of("CROSS JOIN LATERAL (SELECT ? AS value) grouped", value), Sql.of("value"), Sql.of("value"));
    }

    private static Parts byClass(AnalysisAction action) {
        return new Parts(
                Sql.of("LEFT JOIN analysis a ON a.mention_key = l.mention_key AND a.action = ?", action),
                Sql.of("a.texts[1]"),
                Sql.of("a.texts[1]"));
    }

    /** Under its commonest spelling. */
    private static Parts byPhrase(AnalysisAction action, Sql sameness) {
        return new Parts(
                Sql.of("""
                        JOIN analysis a ON a.mention_key = l.mention_key AND a.action = ?
                        CROSS JOIN LATERAL (SELECT DISTINCT ON (?) found FROM unnest(a.texts) found) phrases""", action, sameness), sameness, Sql.of("mode() WITHIN GROUP (ORDER BY found COLLATE \"C\")"));
    }
}
