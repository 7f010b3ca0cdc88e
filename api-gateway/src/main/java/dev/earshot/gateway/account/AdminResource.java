package dev.earshot.gateway.account;

import dev.earshot.gateway.credit.Credits;
import dev.earshot.gateway.credit.Ledger;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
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
    private final Ledger ledger;

    AdminResource(Accounts accounts, Keys keys, Ledger ledger) {
        this.accounts = accounts;
        this.keys = keys;
        this.ledger = ledger;
    }

    @POST
    @Path("/accounts")
    @ResponseStatus(201)
    public Uni<Reply<Accounts.Opened>> open(byte[] body) {
        return accounts.open(NewAccount.read(Input.body(body))).map(Reply::of);
    }

    @GET
    @Path("/accounts")
    public Uni<PageReply<AccountView>> list(RoutingContext request) {
        return accounts.page(Requests.query(request)).map(page -> PageReply.of(page.map(AccountView::of)));
    }

    @POST
    @Path("/accounts/{id}/credits")
    public Uni<Reply<AccountView>> addCredits(@RestPath String id, byte[] body) {
        return accounts.get(id)
                .call(account -> ledger.grant(
                        account.id, Credits.readMicros(Input.body(body).get("amount"))))
                .chain(() -> accounts.get(id))
                .map(AccountView::of)
                .map(Reply::of);
    }

    @POST
    @Path("/accounts/{id}/keys")
    @ResponseStatus(201)
    public Uni<Reply<Keys.Issued>> addKey(@RestPath String id) {
        return accounts.addKey(id).map(Reply::of);
    }

    @DELETE
    @Path("/keys/{id}")
    public Uni<Void> revokeKey(@RestPath String id) {
        return keys.revoke(id);
    }
}
