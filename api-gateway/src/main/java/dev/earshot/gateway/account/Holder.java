package dev.earshot.gateway.account;

import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.sql.Sql;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Row;
import org.jspecify.annotations.Nullable;

/**
 * Whom a live key or token speaks for.
 *
 * @param id the key's or the user's, which has a rate limit of its own
 * @param connectionId null for a key
 * @param administrator a key always is one
 * @param requestsPerSecond null for the installation's default
 */
public record Holder(
        String id,
        Caller caller,
        @Nullable String connectionId,
        boolean administrator,
        @Nullable Integer requestsPerSecond) {
    /** The columns of {@code account} that {@link #read} needs, beside {@code id}, {@code user_id}, {@code connection_id} and {@code administrator}. */
    public static final Sql PLAN =
            Sql.of("account_id, micro_credits_total IS NOT NULL AS metered, date_window_days, requests_per_second");

    public static Holder read(Row row) {
        var caller = new Caller(
                row.getString("account_id"),
                row.getBoolean("metered"),
                row.getInteger("date_window_days"),
                /* service= */ false,
                row.getString("user_id"));
        return new Holder(
                row.getString("id"),
                caller,
                row.getString("connection_id"),
                row.getBoolean("administrator"),
                row.getInteger("requests_per_second"));
    }

    public static Holder of(RoutingContext request) {
        return request.get(Holder.class.getName());
    }

    /** The caller's account, or a 403 unless they are its administrator. */
    static String accountManagedBy(RoutingContext request) {
        Holder holder = of(request);
        if (!holder.administrator) {
            throw ApiException.forbidden("Only an administrator of the account may manage its keys and users.");
        }
        return holder.caller.accountId();
    }

    public void attachTo(RoutingContext request) {
        request.put(Holder.class.getName(), this);
        caller.attachTo(request);
    }
}
