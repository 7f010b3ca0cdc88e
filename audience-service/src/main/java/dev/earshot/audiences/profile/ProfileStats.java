package dev.earshot.audiences.profile;

import dev.earshot.contracts.WireEnum;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts people in groups. */
@Singleton
class ProfileStats {
    private static final int DEFAULT_GROUPS = 100;
    private static final int MAX_GROUPS = 1000;

    private final Pool pool;

    /** The key is null for the people who have no value. */
    record Group(@Nullable String key, long count) {}

    /** What people can be counted by. Each goes by its own name, and by that of its field. */
    enum Grouping implements WireEnum {
        SOURCE("source"),
        TIER("creator_tier"),
        COUNTRY("location_country"),
        LANGUAGE("primary_language"),
        NICHE("content_niche"),
        INTEREST("interest_clusters"),
        BRAND("brand_affinities");

        private final String field;

        Grouping(String field) {
            this.field = field;
        }

        static Grouping read(Input name) {
            return Arrays.stream(values())
                    .filter(each -> each.field.equals(name.text()))
                    .findFirst()
                    .orElseGet(() -> name.choice(Grouping.class));
        }

        /** A query of a profile's values: one, which may be null, or each of a list. */
        private Sql valuesOfProfile() {
            return switch (this) {
                case SOURCE -> Sql.of("SELECT p.source");
                case TIER -> Sql.of("SELECT (?)[p.creator_tier]", Sql.texts(CreatorTier.namesByRank()));
                case COUNTRY -> Sql.of("SELECT p.document -> 'facts' ->> ?::text", field);
                case LANGUAGE -> Sql.of("SELECT p.document -> 'activity' ->> ?::text", field);
                case NICHE, INTEREST, BRAND ->
                    Sql.of(
                            "SELECT jsonb_array_elements_text(nullif(p.document -> 'portrait' -> ?::text, 'null'))",
                            field);
            };
        }
    }

    record Request(ProfileScope scope, Grouping grouping, int limit) {
        static Request read(String accountId, Input body) {
            return new Request(
                    ProfileScope.read(accountId, body),
                    Grouping.read(body.get("group_by")),
                    body.get("limit")
                            .optional(limit -> limit.integer(1, MAX_GROUPS))
                            .orElse(DEFAULT_GROUPS));
        }
    }

    ProfileStats(Pool pool) {
        this.pool = pool;
    }

    /** Whatever a value's case, and under its commonest spelling. */
    Uni<List<Group>> of(Request request) {
        return Sql.of("""
                SELECT mode() WITHIN GROUP (ORDER BY value COLLATE "C"), count(DISTINCT p.id)
                FROM (?) p, LATERAL (?) found (value)
                GROUP BY lower(value)
                ORDER BY 2 DESC, 1
                LIMIT ?""", request.scope().rows(), request.grouping().valuesOfProfile(), request.limit())
                .list(pool, row -> new Group(row.getString(0), row.getLong(1)));
    }
}
