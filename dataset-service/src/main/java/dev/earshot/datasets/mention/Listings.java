package dev.earshot.datasets.mention;

import dev.earshot.kit.paging.Cursor;
import dev.earshot.kit.paging.Page;
import dev.earshot.kit.paging.PageRequest;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys of one page of mentions by walking an index of {@code listing}. Mentions with no value to sort by come
 * last in both orders; they are a second walk of the same index, made only when the first runs out.
 */
@Singleton
public class Listings {
    /**
     * Hides the posts that only deleted datasets hold, until they are purged. {@code OFFSET 0} keeps PostgreSQL from
     * turning the test into a join, which could give up the index's order.
     */
    private static final Sql IN_A_LIVE_DATASET = Sql.of("""
            EXISTS (SELECT
                    FROM listing held
                    JOIN scope ON scope.key = held.scope_key
                    JOIN container ON container.id = scope.owner_id
                    WHERE held.mention_key = l.mention_key AND container.deleted_at IS NULL
                    OFFSET 0)""");

    private final Pool pool;

    private record Scope(List<Long> keys, Sql condition) {}

    record Entry(@Nullable Long sortKey, long mentionKey) {
        Cursor cursorIn(PageRequest page) {
            return page.cursorAt(sortKey, String.valueOf(mentionKey));
        }
    }

    Listings(Pool pool) {
        this.pool = pool;
    }

    Uni<Page<Entry>> page(Selection selection) {
        PageRequest page = selection.page();
        if (selection.sort() == MentionSort.RELEVANCE) {
            return Uni.createFrom().item(page.pageOf(selection.rankedEntries(), last -> last.cursorIn(page)));
        }
        return scopeOf(selection.scope())
                .chain(scope -> withValue(selection, scope).chain(found -> filledUp(selection, scope, found)))
                .map(entries -> page.pageOf(entries, last -> last.cursorIn(page)));
    }

    /** A query of one listing for each mention in the scope's datasets. The scope's condition is still to be tested. */
    public Uni<Sql> all(MentionScope wanted) {
        return scopeOf(wanted)
                .map(scope -> Sql.of(
                        "SELECT ? * FROM listing l WHERE scope_key = ANY (?) AND ?",
                        Sql.of(scope.keys().size() > 1 ? "DISTINCT ON (mention_key)" : ""),
                        Sql.longs(scope.keys()),
                        scope.condition()));
    }

    private Uni<Scope> scopeOf(MentionScope wanted) {
        if (!wanted.datasetIds().isEmpty()) {
            return Sql.of(
                            "SELECT key FROM scope WHERE owner_id = ANY (?) AND account_id = ?",
                            Sql.texts(wanted.datasetIds()),
                            wanted.accountId())
                    .list(pool, row -> row.getLong(0))
                    .map(keys -> new Scope(keys, Sql.TRUE));
        }
        return Sql.of("""
                SELECT key, EXISTS (SELECT FROM scope dataset JOIN container ON container.id = dataset.owner_id
                                    WHERE dataset.account_id = account.account_id AND deleted_at IS NOT NULL)
                FROM scope account
                WHERE owner_id = ?""", wanted.accountId())
                .first(
                        pool,
                        row -> new Scope(List.of(row.getLong(0)), row.getBoolean(1) ? IN_A_LIVE_DATASET : Sql.TRUE))
                .map(scope -> scope.orElse(new Scope(List.of(), Sql.TRUE)));
    }

    private Uni<List<Entry>> withValue(Selection selection, Scope scope) {
        String column = selection.sort().column();
        Cursor after = selection.page().after();
        if (after != null && after.key() == null) {
            return Uni.createFrom().item(List.of());
        }
        Sql range = after == null
                ? Sql.of(column + " IS NOT NULL")
                : Sql.of(
                        "(%s, l.mention_key) %s (?, ?)"
                                .formatted(column, selection.page().order().after()),
                        after.key(),
                        Long.valueOf(after.id()));
        return walk(selection, scope, range, selection.page().fetchSize());
    }

    private Uni<List<Entry>> filledUp(Selection selection, Scope scope, List<Entry> found) {
        int room = selection.page().fetchSize() - found.size();
        if (room == 0 || !selection.sort().mayBeUnknown()) {
            return Uni.createFrom().item(found);
        }
        Cursor after = selection.page().after();
        Sql onwards = after == null || after.key() != null
                ? Sql.TRUE
                : Sql.of("l.mention_key " + selection.page().order().after() + " ?", Long.valueOf(after.id()));
        return walk(selection, scope, Sql.of(selection.sort().column() + " IS NULL AND ?", onwards), room)
                .map(rest -> Stream.concat(found.stream(), rest.stream()).toList());
    }

    private Uni<List<Entry>> walk(Selection selection, Scope scope, Sql range, int limit) {
        Sql condition =
                Sql.allOf(List.of(range, scope.condition(), selection.scope().condition()));
        String order =
                " ORDER BY 1 %1$s, 2 %1$s LIMIT ?".formatted(selection.page().order());
        // PostgreSQL drops the join when no condition needs it.
        String ofOneScope = """
                SELECT %s, l.mention_key
                FROM listing l LEFT JOIN mention m ON m.key = l.mention_key
                WHERE l.scope_key = ? AND ?""".formatted(selection.sort().column()) + order;
        // Several datasets: a page from each, merged.
        Sql query = scope.keys().size() == 1
                ? Sql.of(ofOneScope, scope.keys().get(0), condition, limit)
                : Sql.of(
                        "SELECT DISTINCT page.* FROM unnest(?) wanted, LATERAL (?) page" + order,
                        Sql.longs(scope.keys()),
                        Sql.of(ofOneScope, Sql.of("wanted"), condition, limit),
                        limit);
        return query.list(pool, row -> new Entry(row.getLong(0), row.getLong(1)));
    }
}
