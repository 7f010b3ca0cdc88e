package dev.earshot.gateway.account;

import dev.earshot.gateway.credit.ChargeView;
import dev.earshot.gateway.credit.Ledger;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

@Path("/v1/me")
public class MeResource {
    private final Accounts accounts;
    private final Ledger ledger;

    private final Users users;
    private final SignIn signIn;

    /** The user is null for a key. */
    public record MeView(String accountId, String name, AccountView.Usage usage, UserResource.@Nullable UserView user) {
        static MeView of(Account account, @Nullable User user) {
            return new MeView(
                    account.id,
                    account.name,
                    AccountView.Usage.of(account),
                    user == null ? null : UserResource.UserView.of(user));
        }
    }

    MeResource(Accounts accounts, Ledger ledger, Users users, SignIn signIn) {
        this.signIn = signIn;
        this.users = users;
        this.accounts = accounts;
        this.ledger = ledger;
    }

    @GET
    public Uni<Reply<MeView>> me(RoutingContext request) {
        Caller caller = Caller.of(request);
        return accounts.get(caller.accountId())
                .chain(account -> users.withId(caller.userId()).map(user -> MeView.of(account, user)))
                .map(Reply::of);
    }

    @POST
    @Path("/password")
    public Uni<Void> changePassword(RoutingContext request, byte[] body) {
        Caller caller = Caller.of(request);
        String userId = caller.requireUser();
        Input given = Input.body(body);
        String current = given.get("current_password").text(1, Login.LONGEST_PASSWORD);
        String password = Login.newPassword(given.get("password"));
        return users.get(caller.accountId(), userId)
                .call(user -> signIn.userWith(request, user.email, current))
                .onFailure(failure -> failure instanceof ApiException refusal && refusal.status() == 401)
                .transform(wrong -> given.get("current_password").invalid("is wrong"))
                .chain(user -> users.setPassword(user, password, Holder.of(request)));
    }

    @GET
    @Path("/usage_history")
    public Uni<PageReply<ChargeView>> usageHistory(RoutingContext request) {
        return ledger.charges(Caller.of(request).accountId(), Requests.query(request))
                .map(PageReply::of);
    }
}
