package dev.earshot.gateway.account;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.idempotency.Idempotency;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** An account's own users. Only its administrators may see or change them. */
@Path("/v1/users")
public class UserResource {
    private final Accounts accounts;
    private final Users users;
    private final Idempotency idempotency;

    public record UserView(String id, String email, boolean administrator, Instant createdAt) {
        static UserView of(User user) {
            return new UserView(user.id, user.email, user.administrator, user.createdAt);
        }
    }

    UserResource(Accounts accounts, Users users, Idempotency idempotency) {
        this.accounts = accounts;
        this.users = users;
        this.idempotency = idempotency;
    }

    @POST
    @ResponseStatus(201)
    public Uni<Reply<Object>> create(RoutingContext request, byte[] body) {
        String accountId = Holder.accountManagedBy(request);
        Input given = Input.body(body);
        Login login = Login.read(given);
        boolean administrator = given.get("administrator").optional(Input::bool).orElse(false);
        return idempotency.once(
                request, body, receipt -> accounts.addUser(accountId, login, administrator, receipt), UserView::of);
    }

    @GET
    public Uni<PageReply<UserView>> list(RoutingContext request) {
        return users.page(Holder.accountManagedBy(request), Requests.query(request))
                .map(page -> PageReply.of(page.map(UserView::of)));
    }

    @POST
    @Path("/{id}/password")
    public Uni<Void> resetPassword(RoutingContext request, @RestPath String id, byte[] body) {
        return users.get(Holder.accountManagedBy(request), id)
                .chain(user -> users.setPassword(
                        user, Login.newPassword(Input.body(body).get("password")), Holder.of(request)));
    }

    @DELETE
    @Path("/{id}")
    public Uni<Void> remove(RoutingContext request, @RestPath String id) {
        return users.remove(Holder.accountManagedBy(request), id);
    }
}
