package dev.earshot.audiences.profile;

import dev.earshot.contracts.post.Source;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.filter.Comparison;
import dev.earshot.kit.filter.FilterGrammar;
import dev.earshot.kit.filter.FilterType;
import dev.earshot.kit.sql.Sql;
import java.util.List;
import java.util.Map;

/** The filters of profiles, as conditions over {@code profile p}. A field that is null matches none. */
final class ProfileFilters {
    static final FilterGrammar GRAMMAR = new FilterGrammar(Map.of(
            "source", filter -> Sql.of("p.source = ANY (?)", Sql.texts(FilterType.choices(filter, Source.class))),
            "location_country",
                    filter -> FilterType.isAmong("p.document #>> '{facts,location_country}'", FilterType.texts(filter)),
            "creator_tier", ProfileFilters::tier,
            "is_verified",
                    filter -> Sql.of(
                            "p.document #> '{facts,is_verified}' = ?",
                            Sql.json(filter.get("value").bool())),
            "content_niche", listedIn("content_niche"),
            "interest_clusters", listedIn("interest_clusters"),
            "follower_count", comparing("p.follower_count", 0),
            "engagement_rate", comparing("p.engagement_rate", 6),
            "authenticity_score", comparing("p.authenticity_score", 0)));

    private ProfileFilters() {}

    private static Sql tier(Input filter) {
        List<Long> ranks = filter.get("values")
                .list(
                        1,
                        FilterType.MAX_VALUES,
                        tier -> tier.choice(CreatorTier.class).rank());
        return Sql.of("p.creator_tier = ANY (?)", Sql.longs(ranks));
    }

    private static FilterType listedIn(String field) {
        String entries = "jsonb_array_elements_text(nullif(p.document #> '{portrait," + field + "}', 'null'))";
        return filter -> Sql.of(
                "EXISTS (SELECT FROM " + entries + " entry WHERE ?)",
                FilterType.isAmong("entry", FilterType.anyOf(filter)));
    }

    private static FilterType comparing(String column, int decimals) {
        return filter -> new Comparison(column, decimals).condition(filter.get("operator"));
    }
}
