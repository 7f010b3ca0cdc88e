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

/** Reads pages of profiles. */
@Singleton
class Profiles {
    private final Pool pool;

    private record Entry(@Nullable Long sortKey, String runId, Profile profile) {}

    Profiles(Pool pool) {
        this.pool = pool;
    }

    Uni<Page<ProfileView>> page(ProfileRequest request) {
        PageRequest page = request.page();
        return Sql.of(
                        """
                SELECT %1$s AS sort_key, p.run_id, p.document::text
                FROM (?) p
                WHERE ?
                ORDER BY %1$s %2$s NULLS LAST, p.id %2$s
                LIMIT ?""".formatted(request.sort().column(), page.order()),
                        request.scope().rows(),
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
