package dev.earshot.audiences.profile;

import dev.earshot.contracts.profile.Profile;
import dev.earshot.kit.paging.Cursor;
import dev.earshot.kit.paging.Page;
import dev.earshot.kit.paging.PageRequest;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Reads pages of profiles: each person once, from the newest run in scope that has them. */
@Singleton
class Profiles {
    private final Pool pool;

    private record Entry(@Nullable Long sortKey, String runId, Profile profile) {}

    Profiles(Pool pool) {
        this.pool = pool;
    }

    /** Filters apply after the newest is chosen, so an outdated profile never stands in for a person. */
    Uni<Page<ProfileView>> page(String accountId, ProfileRequest request) {
        PageRequest page = request.page();
        Sql scope =
                request.audienceIds().isEmpty() ? Sql.TRUE : Sql.of("c.id = ANY (?)", Sql.texts(request.audienceIds()));
        return Sql.of(
                        """
                SELECT %1$s AS sort_key, p.run_id, p.document::text
                FROM (SELECT DISTINCT ON (source, handle) profile.id
                      FROM profile JOIN container c ON c.id = container_id
                      WHERE profile.account_id = ? AND c.deleted_at IS NULL AND ?
                      ORDER BY source, handle, run_created_at DESC) newest
                JOIN profile p USING (id)
                WHERE ? AND ?
                ORDER BY %1$s %2$s NULLS LAST, p.id %2$s
                LIMIT ?""".formatted(request.sort().column(), page.order()),
                        accountId,
                        scope,
                        request.condition(),
                        afterCursor(request),
                        page.fetchSize())
                .list(
                        pool,
                        row -> new Entry(
                                row.getLong("sort_key"),
                                row.getString("run_id"),
                                Columns.json(row, "document", Profile.class)))
                .map(entries -> page.pageOf(
                        entries,
                        last -> page.cursorAt(last.sortKey(), last.profile().id())))
                .map(entries -> entries.map(entry -> ProfileView.of(entry.runId(), entry.profile())));
    }

    private static Sql afterCursor(ProfileRequest request) {
        Cursor after = request.page().after();
        if (after == null) {
            return Sql.TRUE;
        }
        String column = request.sort().column();
        String later = request.page().order().after();
        return after.key() == null
                ? Sql.of("(%s IS NULL AND p.id %s ?)".formatted(column, later), after.id())
                : Sql.of(
                        "(%1$s IS NULL OR (%1$s, p.id) %2$s (?, ?))".formatted(column, later), after.key(), after.id());
    }
}
