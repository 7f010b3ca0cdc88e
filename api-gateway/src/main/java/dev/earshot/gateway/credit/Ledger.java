package dev.earshot.gateway.credit;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.internal.Hold;
import dev.earshot.contracts.internal.Turn;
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
import java.time.Instant;

/** Keeps each account's credits. A run holds its maximum when it starts, and pays for what it stored when it ends. */
@Singleton
public class Ledger {
    private static final long MAX_MICRO_CREDITS = 1_000_000_000_000L * RunKind.MICROS_PER_CREDIT;

    /** Stands in a hold for the owner that a run has. */
    static final String TURN = "assistant_turn";

    private final Pool pool;
    private final Clock clock;

    private record Charge(String id, String kind, String containerId, long quantity, long microCredits, Instant at) {}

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

    Uni<Void> hold(String accountId, Hold hold) {
        Sql record = Sql.of("""
            INSERT INTO hold (run_id, account_id, owner, micro_credits, created_at) VALUES (?, ?, ?, ?, ?)
            ON CONFLICT DO NOTHING""", hold.runId(), accountId, hold.owner(), hold.microCredits(), clock.instant());
        return setAside(accountId, hold.microCredits(), record, tooFewCredits(hold));
    }

    /** It is first looked at when its turn must be over, and is then freed. */
    Uni<Void> hold(String accountId, Turn turn) {
        Sql record = Sql.of("""
            INSERT INTO hold (run_id, account_id, owner, micro_credits, created_at, checked_at)
            VALUES (?, ?, ?, ?, ?, now() + make_interval(secs => ?::int))
            ON CONFLICT DO NOTHING""", turn.messageId(), accountId, TURN, Turn.MICRO_CREDITS, clock.instant(), (int)
                Turn.LONGEST.toSeconds());
        var refusal = new ApiException(
                402,
                "insufficient_credits_assistant_turn",
                "An answer from the LLM costs %s credits, and the account has fewer free."
                        .formatted(Credits.ofMicros(Turn.MICRO_CREDITS)));
        return setAside(accountId, Turn.MICRO_CREDITS, record, refusal);
    }

    /** The balance is checked by the statement that changes it, so runs that start at once cannot overspend. */
    private Uni<Void> setAside(String accountId, long microCredits, Sql record, ApiException tooFew) {
        Sql setAside = Sql.of("""
            UPDATE account SET micro_credits_held = micro_credits_held + ?
            WHERE id = ? AND micro_credits_total - micro_credits_used - micro_credits_held >= ?""", microCredits, accountId, microCredits);
        return pool.withTransaction(transaction -> record.update(transaction)
                .chain(recorded -> recorded == 0 ? Uni.createFrom().item(1) : setAside.update(transaction))
                .chain(held -> requireOne(held, tooFew)));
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

    Uni<Void> settle(Event.RunEnded ended) {
        RunRef run = ended.run();
        return settle(
                run.accountId(),
                new Charge(
                        run.runId(),
                        ended.kind(),
                        run.containerId(),
                        ended.storedCount(),
                        ended.microCredits(),
                        ended.endedAt()));
    }

    Uni<Void> settle(String accountId, Turn turn) {
        return settle(
                accountId, new Charge(turn.messageId(), TURN, turn.chatId(), 1, Turn.MICRO_CREDITS, clock.instant()));
    }

    /** Settling again changes nothing. An unmetered account's use is counted too. After a restore, the account may be gone. */
    private Uni<Void> settle(String accountId, Charge due) {
        Sql charge = Sql.of(
                """
                WITH charged AS (
                    INSERT INTO charge (id, account_id, kind, container_id, quantity, micro_credits, created_at)
                    SELECT ?::text, id, ?::text, ?::text, ?::bigint, ?::bigint, ?::timestamptz FROM account WHERE id = ?
                    ON CONFLICT DO NOTHING
                    RETURNING account_id, micro_credits)
                UPDATE account SET micro_credits_used = micro_credits_used + charged.micro_credits
                FROM charged
                WHERE id = charged.account_id""", due.id(), due.kind(), due.containerId(), due.quantity(), due.microCredits(), due.at(), accountId);
        return pool.withTransaction(transaction -> release(transaction, accountId, due.id())
                .chain(() -> due.microCredits() == 0 ? Uni.createFrom().voidItem() : charge.run(transaction)));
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
