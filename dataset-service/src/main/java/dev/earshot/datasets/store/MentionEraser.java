package dev.earshot.datasets.store;

import dev.earshot.contracts.post.Source;
import dev.earshot.kit.Steps;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.erasure.Eraser;
import dev.earshot.kit.erasure.Erasures;
import dev.earshot.kit.erasure.Person;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Removes the posts and comments of erased people. Only a hash of each handle is kept, so every author on the source is
 * read and hashed; the account's writers wait only while something is being removed.
 */
@Singleton
class MentionEraser implements Eraser {
    private static final int STEP = 5000;

    private final Pool pool;
    private final Erasures erasures;

    /** A post, whose own id is empty, or a comment. */
    private record Written(
            String postId, String id, @Nullable String username) {
        static final Written BEFORE_ALL = new Written("", "", null);

        static Written read(Row row) {
            return new Written(row.getString(0), row.getString(1), row.getString(2));
        }
    }

    private record Shelf(String accountId, long account, Source source) {
        Sql condition() {
            return Sql.of("account_key = ? AND source = ?", account, source);
        }
    }

    MentionEraser(Pool pool, Erasures erasures) {
        this.pool = pool;
        this.erasures = erasures;
    }

    @Override
    public Uni<Void> erase(String accountId, Source source) {
        return Sql.of("SELECT key FROM scope WHERE owner_id = ?", accountId)
                .list(pool, row -> new Shelf(accountId, row.getLong(0), source))
                .chain(found -> Steps.each(found, shelf -> erasePosts(shelf).chain(() -> eraseComments(shelf))));
    }

    private Uni<Void> erasePosts(Shelf shelf) {
        return scan(
                shelf,
                last -> Sql.of("""
                        SELECT post_id, '', author ->> 'username' FROM mention
                        WHERE ? AND post_id > ?
                        ORDER BY post_id""", shelf.condition(), last.postId()),
                (removal, erased) -> removal.ofPosts(Sql.of(
                        "source = ? AND post_id = ANY (?)",
                        shelf.source(),
                        Sql.texts(erased.stream().map(Written::postId).toList()))));
    }

    private Uni<Void> eraseComments(Shelf shelf) {
        return scan(
                shelf,
                last -> Sql.of("""
                        SELECT post_id, id, author ->> 'username' FROM comment
                        WHERE ? AND (post_id, id) > (?, ?)
                        ORDER BY post_id, id""", shelf.condition(), last.postId(), last.id()),
                (removal, erased) -> removal.ofComments(Sql.of(
                        "source = ? AND (post_id, id) IN (SELECT * FROM jsonb_to_recordset(?) AS (post_id text, id text))",
                        shelf.source(),
                        Sql.json(erased))));
    }

    private Uni<Void> scan(
            Shelf shelf, Function<Written, Sql> after, BiFunction<Removal, Set<Written>, Uni<Void>> remove) {
        return Steps.throughPages(
                Written.BEFORE_ALL,
                last -> Sql.of("? LIMIT ?", after.apply(last), STEP)
                        .list(pool, Written::read)
                        .call(page -> removeErased(shelf, page, remove))
                        .map(page -> page.stream().reduce((first, later) -> later)));
    }

    private Uni<Void> removeErased(
            Shelf shelf, List<Written> page, BiFunction<Removal, Set<Written>, Uni<Void>> remove) {
        return erasures.among(pool, shelf.accountId(), page, each -> Person.of(shelf.source(), each.username()))
                .chain(erased -> erased.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : pool.withTransaction(transaction -> Containers.lockAllOf(transaction, shelf.accountId())
                                .chain(() -> Scopes.lockAccount(transaction, shelf.accountId()))
                                .chain(() -> remove.apply(
                                        new Removal(transaction, shelf.accountId(), shelf.account()), erased))));
    }
}
