package dev.earshot.research.chat;

import dev.earshot.contracts.post.Source;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.erasure.Person;
import dev.earshot.kit.paging.CreationOrder;
import dev.earshot.kit.paging.Page;
import dev.earshot.kit.sql.Columns;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;

/** The chats of users. Another user's is as good as none. */
@Singleton
public class Chats {
    private static final int REMEMBERED_MESSAGES = 12;
    private static final Pattern ID = Pattern.compile("[0-9A-Za-z]{27}");

    private final Pool pool;

    public record ChatView(String id, String title, Instant createdAt, Instant updatedAt) {}

    Chats(Pool pool) {
        this.pool = pool;
    }

    Uni<Chat> open(String userId, String id) {
        Sql recent = Sql.of(
                "SELECT * FROM (SELECT ? FROM message WHERE chat_id = ? ORDER BY created_at DESC, id DESC LIMIT ?) latest ORDER BY created_at, id",
                Message.COLUMNS,
                id,
                REMEMBERED_MESSAGES);
        return focusOf(userId, id)
                .chain(focus -> recent.list(pool, Message::read)
                        .chain(messages -> peopleIn(messages).map(people -> new Chat(id, focus, messages, people))));
    }

    private Uni<List<Person>> peopleIn(List<Message> messages) {
        return Sql.of(
                        "SELECT DISTINCT source, handle FROM trace WHERE message_id = ANY (?)",
                        Sql.texts(messages.stream().map(Message::id).toList()))
                .list(pool, row -> new Person(Columns.choice(row, "source", Source.class), row.getString("handle")));
    }

    Uni<Page<ChatView>> page(String userId, Input query) {
        CreationOrder order = CreationOrder.read(query, "chat");
        return Sql.of(
                        "SELECT id, title, created_at, updated_at FROM chat WHERE user_id = ? AND ?",
                        userId,
                        order.tail())
                .list(
                        pool,
                        row -> new ChatView(
                                row.getString("id"),
                                row.getString("title"),
                                Columns.time(row, "created_at"),
                                Columns.time(row, "updated_at")))
                .map(fetched -> order.pageOf(fetched, ChatView::createdAt, ChatView::id));
    }

    Uni<Page<Message>> messages(String userId, String chatId, Input query) {
        CreationOrder order = CreationOrder.read(query, "message");
        return focusOf(userId, chatId)
                .chain(() -> Sql.of(
                                "SELECT ? FROM message WHERE chat_id = ? AND ?", Message.COLUMNS, chatId, order.tail())
                        .list(pool, Message::read))
                .map(fetched -> order.pageOf(fetched, Message::createdAt, Message::id));
    }

    Uni<Message> message(String userId, String id) {
        return Sql.of(
                        "SELECT ? FROM message WHERE id = ? AND EXISTS (SELECT FROM chat WHERE chat.id = chat_id AND user_id = ?)",
                        Message.COLUMNS,
                        id,
                        userId)
                .first(pool, Message::read)
                .map(found -> found.orElseThrow(Chats::notFound));
    }

    Uni<Void> delete(String userId, String id) {
        return focusOf(userId, id)
                .chain(() -> Sql.of("DELETE FROM chat WHERE id = ?", id).run(pool));
    }

    Uni<Void> deleteAllOf(String accountId, String userId) {
        return Sql.of("DELETE FROM chat WHERE account_id = ? AND user_id = ?", accountId, userId)
                .run(pool);
    }

    static ApiException notFound() {
        return ApiException.notFound("not_found", "Chat not found");
    }

    private Uni<Focus> focusOf(String userId, String id) {
        return Sql.of(
                        "SELECT focus::text FROM chat WHERE id = ? AND user_id = ?",
                        ID.matcher(id).matches() ? id : "",
                        userId)
                .first(pool, row -> Columns.json(row, "focus", Focus.class))
                .map(found -> found.orElseThrow(Chats::notFound));
    }
}
