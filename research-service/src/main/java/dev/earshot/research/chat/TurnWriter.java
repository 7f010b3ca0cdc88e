package dev.earshot.research.chat;

import dev.earshot.contracts.Text;
import dev.earshot.kit.Ids;
import dev.earshot.kit.Steps;
import dev.earshot.kit.erasure.Erasures;
import dev.earshot.kit.idempotency.Receipt;
import dev.earshot.kit.sql.Sql;
import dev.earshot.research.evidence.Trace;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Stores a turn whole or not at all: its chat, both messages, the people in the answer, and what is owed for it. */
@Singleton
class TurnWriter {
    private static final int TITLE_LENGTH = 80;

    private final Pool pool;
    private final Erasures erasures;
    private final Clock clock;

    TurnWriter(Pool pool, Erasures erasures, Clock clock) {
        this.pool = pool;
        this.erasures = erasures;
        this.clock = clock;
    }

    Uni<Void> write(Asking asking, Answer answer, Receipt<String> receipt) {
        String accountId = asking.caller().accountId();
        return pool.withTransaction(transaction -> erasures.among(
                        transaction, accountId, answer.traces(), trace -> Optional.of(trace.person()))
                .call(() -> chat(asking, answer.focus())
                        .first(transaction, row -> true)
                        .map(found -> found.orElseThrow(Chats::notFound)))
                .chain(erased -> Steps.each(rows(asking, answer, erased), row -> row.run(transaction)))
                .chain(() -> receipt.write(transaction, asking.answerId())));
    }

    /** Gives no row if the chat was deleted meanwhile. */
    private Sql chat(Asking asking, Focus focus) {
        String firstLine = asking.prompt().strip().lines().findFirst().orElse("");
        return asking.chat().isNew()
                ? Sql.of(
                        "INSERT INTO chat (id, account_id, user_id, title, focus, created_at, updated_at) VALUES (?, ?, ?, ?, ?, ?, ?) RETURNING id",
                        asking.chat().id(),
                        asking.caller().accountId(),
                        asking.caller().requireUser(),
                        Text.shortened(firstLine, TITLE_LENGTH).replace(Text.CUT_MARK, "…"),
                        Sql.json(focus),
                        asking.at(),
                        clock.instant())
                : Sql.of(
                        "UPDATE chat SET focus = ?, updated_at = ? WHERE id = ? RETURNING id",
                        Sql.json(focus),
                        clock.instant(),
                        asking.chat().id());
    }

    /** A prompt is dated just before its answer, so that turns made at once in one chat stay in pairs. */
    private List<Sql> rows(Asking asking, Answer answer, Set<Trace> erased) {
        String accountId = asking.caller().accountId();
        String chatId = asking.chat().id();
        Instant now = clock.instant();
        List<Sql> rows = new ArrayList<>(List.of(
                insert(new Message(
                        Ids.nextBare(),
                        chatId,
                        Message.Role.USER,
                        asking.prompt(),
                        List.of(),
                        null,
                        now.minus(1, ChronoUnit.MICROS))),
                insert(new Message(
                        asking.answerId(),
                        chatId,
                        Message.Role.ASSISTANT,
                        Trace.removed(answer.text(), erased),
                        answer.references(),
                        answer.engine(),
                        now))));
        answer.traces().stream()
                .filter(trace -> !erased.contains(trace))
                .forEach(trace -> rows.add(Sql.of(
                        "INSERT INTO trace (message_id, account_id, source, handle, post_id) VALUES (?, ?, ?, ?, ?)",
                        asking.answerId(),
                        accountId,
                        trace.person().source(),
                        trace.person().handle(),
                        trace.postId())));
        if (answer.llm() != null) {
            rows.add(Sql.of(
                    "INSERT INTO unpaid_turn (message_id, chat_id, account_id) VALUES (?, ?, ?)",
                    asking.answerId(),
                    chatId,
                    accountId));
        }
        return rows;
    }

    private static Sql insert(Message message) {
        return Sql.of(
                "INSERT INTO message (id, chat_id, role, text, refs, engine, created_at) VALUES (?, ?, ?, ?, ?, ?, ?)",
                message.id(),
                message.chatId(),
                message.role(),
                Text.storable(message.text()),
                Sql.json(message.references()),
                message.engine(),
                message.createdAt());
    }
}
