package dev.earshot.gateway.account;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.idempotency.Idempotency;
import dev.earshot.kit.idempotency.Receipt;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** An account's own keys. Only its administrators may see or change them. */
@Path("/v1/keys")
public class KeyResource {
    private final Accounts accounts;
    private final Keys keys;
    private final Idempotency idempotency;

    public record KeyView(String id, @Nullable String name, String ending, Instant createdAt) {
        static KeyView of(ApiKey key) {
            return new KeyView(key.id, key.name, key.ending, key.createdAt);
        }
    }

    KeyResource(Accounts accounts, Keys keys, Idempotency idempotency) {
        this.accounts = accounts;
        this.keys = keys;
        this.idempotency = idempotency;
    }

    @POST
    @ResponseStatus(201)
    public Uni<Reply<Object>> create(RoutingContext request, byte[] body) {
        String accountId = Holder.accountManagedBy(request);
        String name = Input.body(body)
                .get("name")
                .optional(given -> given.text(1, 255))
                .orElse(null);
        return idempotency.once(
                request,
                body,
                (Receipt<Keys.Issued> receipt) -> accounts.addOwnKey(accountId, name, receipt),
                issued -> issued);
    }

    @GET
    public Uni<PageReply<KeyView>> list(RoutingContext request) {
        return keys.page(Holder.accountManagedBy(request), Requests.query(request))
                .map(page -> PageReply.of(page.map(KeyView::of)));
    }

    @DELETE
    @Path("/{id}")
    public Uni<Void> revoke(RoutingContext request, @RestPath String id) {
        return keys.revoke(id, Holder.accountManagedBy(request)::equals);
    }
}
