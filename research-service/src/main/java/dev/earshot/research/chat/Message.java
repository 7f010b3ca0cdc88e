package dev.earshot.research.chat;

import dev.earshot.contracts.WireEnum;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import dev.earshot.research.desk.Reference;
import io.vertx.mutiny.sqlclient.Row;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A prompt or an answer.
 *
 * @param engine {@code local} or the LLM's name; null for a prompt
 */
public record Message(
        String id,
        String chatId,
        Role role,
        String text,
        List<Reference> references,
        @Nullable String engine,
        Instant createdAt) {
    public enum Role implements WireEnum {
        USER,
        ASSISTANT
    }

    static final Sql COLUMNS = Sql.of("id, chat_id, role, text, refs::text, engine, created_at");

    static Message read(Row row) {
        return new Message(
                row.getString("id"),
                row.getString("chat_id"),
                Columns.choice(row, "role", Role.class),
                row.getString("text"),
                Columns.list(row, "refs", Reference[].class),
                row.getString("engine"),
                Columns.time(row, "created_at"));
    }
}
