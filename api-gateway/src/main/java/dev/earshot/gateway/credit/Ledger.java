package dev.earshot.gateway.credit;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.internal.Hold;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.paging.Page;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.SessionSql;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Keeps each account's credits. A run holds its maximum when it starts, and pays for what it stored when it ends. */
@Singleton
public class Ledger {
    private static final long MAX_MICRO_CREDITS = 1_000_000_000_000L * RunKind.MICROS_PER_CREDIT;

    private final Pool pool;
    private final Clock clock;

    Ledger(Pool pool, Clock clock) {
        this.pool = pool;
        this.clock = clock;
    }

    /** Within the caller's transaction on entities. */
    public Uni<Void> grant(String accountId, long microCredits) {
        return SessionSql.update(Sql.of("""
                UPDATE account SET micro_credits_total = micro_credits_total + ?
                WHERE id = ? AND micro_credits_total <= ?""", microCredits, accountId, MAX_MICRO_CREDITS - microCredits))
                .chain(changed -> requireOne(
                        changed,
                        ApiException.badRequest("This account is unmetered, or has the most credits that one can.")));
    }

    public Uni<Page<ChargeView>> charges(String accountId, Input query) {
        CreationOrder order = CreationOrder.read(query, "charge");
        return Sql.of("SELECT * FROM charge WHERE account_id = ? AND ?", accountId, order.tail())
                .list(pool, Ledger::charge)
                .map(fetched -> order.pageOf(fetched, ChargeView::createdAt, ChargeView::runId));
    }

    /** The balance is checked by the statement that changes it, so runs that start at once cannot overspend. */
    Uni<Void> hold(String accountId, Hold hold) {
        Sql record = Sql.of("""
                INSERT INTO hold (run_id, account_id, owner, micro_credits, created_at) VALUES (?, ?, ?, ?, ?)
                ON CONFLICT DO NOTHING""", hold.runId(), accountId, hold.owner(), hold.microCredits(), clock.instant());
        Sql setAside = Sql.of("""
                UPDATE account SET micro_credits_held = micro_credits_held + ?
                WHERE id = ? AND micro_credits_total - micro_credits_used - micro_credits_held >= ?""", hold.microCredits(), accountId, hold.microCredits());
        return pool.withTransaction(transaction -> record.update(transaction)
                .chain(recorded -> recorded == 0 ? Uni.createFrom().item(1) : setAside.update(transaction))
                .chain(held -> requireOne(held, tooFewCredits(hold))));
    }

    /** For a metered account. A restore may have taken away the grant that paid for the run. */
    Uni<Void> holdWhateverTheBalance(String accountId, Hold hold) {
        return Sql.of("""
                WITH held AS (
                    INSERT INTO hold (run_id, account_id, owner, micro_credits, created_at)
                    SELECT ?::text, id, ?::text, ?::bigint, ?::timestamptz FROM account
                    WHERE id = ? AND micro_credits_total IS NOT NULL
                    ON CONFLICT DO NOTHING
                    RETURNING account_id, micro_credits)
                UPDATE account SET micro_credits_held = micro_credits_held + held.micro_credits
                FROM held
                WHERE id = held.account_id""", hold.runId(), hold.owner(), hold.microCredits(), clock.instant(), accountId)
                .run(pool);
    }

    Uni<Void> release(String accountId, String runId) {
        return release(pool, accountId, runId);
    }

    /** Settling a run again changes nothing. An unmetered account's use is counted too. After a restore, the account may be gone. */
    Uni<Void> settle(Event.RunEnded ended) {
        RunRef run = ended.run();
        Sql charge = Sql.of(
                """
                WITH charged AS (
                    INSERT INTO charge (id, account_id, kind, container_id, quantity, micro_credits, created_at)
                    SELECT ?::text, id, ?::text, ?::text, ?::bigint, ?::bigint, ?::timestamptz FROM account WHERE id = ?
                    ON CONFLICT DO NOTHING
                    RETURNING account_id, micro_credits)
                UPDATE account SET micro_credits_used = micro_credits_used + charged.micro_credits
                FROM charged
                WHERE id = charged.account_id""",
                run.runId(),
                ended.kind(),
                run.containerId(),
                ended.storedCount(),
                ended.microCredits(),
                ended.endedAt(),
                run.accountId());
        return pool.withTransaction(transaction -> release(transaction, run.accountId(), run.runId())
                .chain(() -> ended.microCredits() == 0 ? Uni.createFrom().voidItem() : charge.run(transaction)));
    }

    private static Uni<Void> release(SqlClient client, String accountId, String runId) {
        return Sql.of("""
                WITH released AS (DELETE FROM hold WHERE run_id = ? AND account_id = ? RETURNING account_id, micro_credits)
                UPDATE account SET micro_credits_held = micro_credits_held - released.micro_credits
                FROM released
                WHERE id = released.account_id""", runId, accountId).run(client);
    }

    private static Uni<Void> requireOne(int changed, ApiException otherwise) {
        return changed == 1 ? Uni.createFrom().voidItem() : Uni.createFrom().failure(otherwise);
    }

    private static ApiException tooFewCredits(Hold hold) {
        String code = switch (hold.owner()) {
            case DATASET -> "insufficient_credits_dataset_run";
            case AUDIENCE -> "insufficient_credits_audience_dataset_run";
        };
        return new ApiException(
                402,
                code,
                "This run may cost %s credits, and the account has fewer free. Ask for less, or add credits."
                        .formatted(Credits.ofMicros(hold.microCredits())));
    }

    private static ChargeView charge(Row row) {
        return new ChargeView(
                row.getString("id"),
                row.getString("kind"),
                row.getString("container_id"),
                row.getLong("quantity"),
                Credits.ofMicros(row.getLong("micro_credits")),
                Columns.time(row, "created_at"));
    }
}
