package dev.earshot.kit.idempotency;

import dev.earshot.kit.sql.SessionSql;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The record of an answer to an {@code Idempotency-Key}. Whoever creates the thing writes it in the same transaction, so
 * that neither exists without the other. Writing fails with an {@link ApiException} when another request was first.
 */
public final class Receipt<T> {
    private final @Nullable Function<T, Sql> statement;

    /** Without a statement, for a request without a key, nothing is written. */
    Receipt(@Nullable Function<T, Sql> statement) {
        this.statement = statement;
    }

    public Uni<Void> write(SqlConnection transaction, T created) {
        return write(created, sql -> sql.update(transaction));
    }

    /** Within Panache's transaction. */
    public Uni<Void> writeWithEntities(T created) {
        return write(created, SessionSql::update);
    }

    private Uni<Void> write(T created, Function<Sql, Uni<Integer>> runner) {
        if (statement == null) {
            return Uni.createFrom().voidItem();
        }
        return runner.apply(statement.apply(created))
                .chain(written -> written == 1
                        ? Uni.createFrom().voidItem()
                        : Uni.createFrom().failure(Idempotency.reused()));
    }
}
