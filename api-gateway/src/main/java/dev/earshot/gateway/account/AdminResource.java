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
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** The operator's routes. The gate has checked the admin token. */
@Path("/admin/v1")
public class AdminResource {
    private final Accounts accounts;
    private final Keys keys;
    private final Idempotency idempotency;

    AdminResource(Accounts accounts, Keys keys, Idempotency idempotency) {
        this.accounts = accounts;
        this.keys = keys;
        this.idempotency = idempotency;
    }

    @POST
    @Path("/accounts")
    @ResponseStatus(201)
    public Uni<Reply<Object>> open(RoutingContext request, byte[] body) {
        return idempotency.once(
                request,
                body,
                (Receipt<Accounts.Opened> receipt) -> accounts.open(NewAccount.read(Input.body(body)), receipt),
                opened -> opened);
    }

    @GET
    @Path("/accounts")
    public Uni<PageReply<AccountView>> list(RoutingContext request) {
        return accounts.page(Requests.query(request)).map(page -> PageReply.of(page.map(AccountView::of)));
    }

    @POST
    @Path("/accounts/{id}/credits")
    public Uni<Reply<Object>> addCredits(RoutingContext request, @RestPath String id, byte[] body) {
        return idempotency.once(
                request, body, receipt -> accounts.grant(id, Input.body(body).get("amount"), receipt), AccountView::of);
    }

    @POST
    @Path("/accounts/{id}/keys")
    @ResponseStatus(201)
    public Uni<Reply<Object>> addKey(RoutingContext request, @RestPath String id) {
        return idempotency.once(
                request, null, (Receipt<Keys.Issued> receipt) -> accounts.addKey(id, receipt), issued -> issued);
    }

    @DELETE
    @Path("/keys/{id}")
    public Uni<Void> revokeKey(@RestPath String id) {
        return keys.revoke(id, anyAccount -> true);
    }
}
