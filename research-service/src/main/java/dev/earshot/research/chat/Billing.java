package dev.earshot.research.chat;

import dev.earshot.contracts.internal.Hold;
import dev.earshot.contracts.internal.Turn;
import dev.earshot.kit.Chores;
import dev.earshot.kit.Steps;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;

/** Has the gateway's ledger hold a turn's price, and take it if the LLM answered. */
@Singleton
class Billing {
    private static final Logger LOG = Logger.getLogger(Billing.class);

    private final Pool pool;
    private final Peer ledger;

    private record Unpaid(String accountId, Turn turn) {}

    Billing(Pool pool, Peers peers) {
        this.pool = pool;
        this.ledger = peers.gateway();
    }

    Uni<Void> hold(Asking asking) {
        return asking.caller().metered()
                ? ledger.post(asking.caller().accountId(), Turn.HOLDS, asking.turn())
                : Uni.createFrom().voidItem();
    }

    /** It never fails the turn: a charge is tried again later, and the ledger frees a forgotten hold by itself. */
    Uni<Void> close(Asking asking) {
        Uni<Void> release = asking.caller().metered()
                ? ledger.delete(asking.caller().accountId(), Hold.PATH + "/" + asking.answerId())
                : Uni.createFrom().voidItem();
        return unlessItFails(
                asking.turn(),
                chargeWhere(Sql.of("message_id = ?", asking.answerId())).chain(() -> release));
    }

    @Scheduled(
            every = "10s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> chargeWhatIsLeft() {
        return Chores.run(
                "Charging for turns",
                unpaidWhere(Sql.TRUE).chain(all -> Steps.each(all, due -> unlessItFails(due.turn(), charge(due)))));
    }

    private static Uni<Void> unlessItFails(Turn turn, Uni<Void> settling) {
        return settling.onFailure()
                .invoke(failure ->
                        LOG.warnf("Settling the turn %s is put off: %s", turn.messageId(), failure.toString()))
                .onFailure()
                .recoverWithNull();
    }

    private Uni<Void> chargeWhere(Sql condition) {
        return unpaidWhere(condition).chain(all -> Steps.each(all, this::charge));
    }

    private Uni<List<Unpaid>> unpaidWhere(Sql condition) {
        return Sql.of("SELECT account_id, chat_id, message_id FROM unpaid_turn WHERE ? LIMIT 200", condition)
                .list(pool, row -> new Unpaid(row.getString(0), new Turn(row.getString(1), row.getString(2))));
    }

    private Uni<Void> charge(Unpaid due) {
        return ledger.post(due.accountId(), Turn.CHARGES, due.turn())
                .chain(() -> Sql.of(
                                "DELETE FROM unpaid_turn WHERE message_id = ?",
                                due.turn().messageId())
                        .run(pool));
    }
}
