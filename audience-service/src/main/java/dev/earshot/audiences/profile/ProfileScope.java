package dev.earshot.audiences.profile;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.sql.Sql;
import java.util.Set;

/**
 * Which people of an account a request is about: each once, from the newest run in scope that has them.
 *
 * @param audienceIds none means all
 * @param condition over {@code profile p}
 */
record ProfileScope(String accountId, Set<String> audienceIds, Sql condition) {
    private static final int MAX_AUDIENCES = 1000;

    static ProfileScope read(String accountId, Input body) {
        return new ProfileScope(
                accountId,
                Set.copyOf(body.get("audience_dataset_ids").listOrEmpty(MAX_AUDIENCES, Input::text)),
                ProfileFilters.GRAMMAR.condition(body.get("filters")));
    }

    /** A query of their rows. Filters apply after the newest is chosen, so an outdated profile never stands in for a person. */
    Sql rows() {
        return Sql.of(
                """
                SELECT p.*
                FROM (SELECT DISTINCT ON (source, handle) profile.id
                      FROM profile JOIN container c ON c.id = container_id
                      WHERE profile.account_id = ? AND c.deleted_at IS NULL AND ?
                      ORDER BY source, handle, run_created_at DESC) newest
                JOIN profile p USING (id)
                WHERE ?""",
                accountId,
                audienceIds.isEmpty() ? Sql.TRUE : Sql.of("c.id = ANY (?)", Sql.texts(audienceIds)),
                condition);
    }
}
