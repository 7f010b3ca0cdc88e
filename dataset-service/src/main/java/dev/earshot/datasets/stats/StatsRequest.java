package dev.earshot.datasets.stats;

import dev.earshot.datasets.PostFields;
import dev.earshot.datasets.mention.MentionScope;
import dev.earshot.datasets.search.TextQuery;
import dev.earshot.kit.api.Input;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * The body of {@code POST /v1/mentions/stats}.
 *
 * @param limit the most groups; periods are all given
 */
record StatsRequest(MentionScope scope, Optional<TextQuery> query, Grouping grouping, ZoneId zone, int limit) {
    private static final int DEFAULT_GROUPS = 100;
    private static final int MAX_GROUPS = 1000;

    static StatsRequest read(String accountId, Input body) {
        return new StatsRequest(
                MentionScope.read(accountId, body),
                TextQuery.read(body),
                body.get("group_by").choice(Grouping.class),
                body.get("time_zone").optional(PostFields::timeZone).orElse(ZoneOffset.UTC),
                body.get("limit")
                        .optional(limit -> limit.integer(1, MAX_GROUPS))
                        .orElse(DEFAULT_GROUPS));
    }
}
