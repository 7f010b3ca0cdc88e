package dev.earshot.gateway.account;

import dev.earshot.gateway.credit.ChargeView;
import dev.earshot.gateway.credit.Ledger;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("/v1/me")
public class MeResource {
    private final Accounts accounts;
    private final Ledger ledger;

    public record MeView(String accountId, String name, AccountView.Usage usage) {}

    MeResource(Accounts accounts, Ledger ledger) {
        this.accounts = accounts;
        this.ledger = ledger;
    }

    @GET
    public Uni<Reply<MeView>> me(RoutingContext request) {
        return accounts.get(Caller.of(request).accountId())
                .map(account -> new MeView(account.id, account.name, AccountView.Usage.of(account)))
                .map(Reply::of);
    }

    @GET
    @Path("/usage_history")
    public Uni<PageReply<ChargeView>> usageHistory(RoutingContext request) {
        return ledger.charges(Caller.of(request).accountId(), Requests.query(request))
                .map(PageReply::of);
    }
}
