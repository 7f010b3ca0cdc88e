package dev.earshot.research.chat;

import dev.earshot.contracts.internal.UserData;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.idempotency.Idempotency;
import dev.earshot.kit.identity.Caller;
import dev.earshot.research.desk.Reference;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class ChatResource {
    private static final int MAX_PROMPT = 10_000;

    private final Assistant assistant;
    private final Chats chats;
    private final Idempotency idempotency;

    public record AnswerView(String chatId, String messageId, String text, List<Reference> references) {
        static AnswerView of(Message answer) {
            return new AnswerView(answer.chatId(), answer.id(), answer.text(), answer.references());
        }
    }

    ChatResource(Assistant assistant, Chats chats, Idempotency idempotency) {
        this.assistant = assistant;
        this.chats = chats;
        this.idempotency = idempotency;
    }

    @POST
    @Path("/v1/ask")
    public Uni<Reply<AnswerView>> ask(RoutingContext request, byte[] body) {
        Caller caller = Caller.of(request);
        String userId = caller.requireUser();
        Input given = Input.body(body);
        String prompt = given.get("message").words(MAX_PROMPT);
        Optional<String> chatId = given.get("chat_id").optional(Input::text).filter(id -> !id.isEmpty());
        return idempotency
                .idOnce(
                        request,
                        () -> userId + given.canonical(),
                        receipt -> assistant.ask(caller, prompt, chatId, receipt))
                .chain(answerId -> chats.message(userId, answerId))
                .map(AnswerView::of)
                .map(Reply::of);
    }

    @GET
    @Path("/v1/chats")
    public Uni<PageReply<Chats.ChatView>> list(RoutingContext request) {
        return chats.page(Caller.of(request).requireUser(), Requests.query(request))
                .map(PageReply::of);
    }

    @GET
    @Path("/v1/chats/{id}/messages")
    public Uni<PageReply<Message>> messages(RoutingContext request, @RestPath String id) {
        return chats.messages(Caller.of(request).requireUser(), id, Requests.query(request))
                .map(PageReply::of);
    }

    @DELETE
    @Path("/v1/chats/{id}")
    public Uni<Void> delete(RoutingContext request, @RestPath String id) {
        return chats.delete(Caller.of(request).requireUser(), id);
    }

    @DELETE
    @Path(UserData.PATH + "/{userId}")
    public Uni<Void> forgetUser(RoutingContext request, @RestPath String userId) {
        return chats.deleteAllOf(Caller.of(request).accountId(), userId);
    }
}
