package dev.earshot.launcher.api;

import com.fasterxml.jackson.annotation.JsonAlias;
import dev.earshot.launcher.api.Api.Page;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The routes about accounts. All but {@link #me} need the admin token. */
public record Accounts(Api api) {
    private static final String PATH = "/admin/v1/accounts";

    public record NewAccount(
            String name,
            @Nullable String email,
            @Nullable String password,
            @Nullable BigDecimal credits,
            @Nullable Integer requestsPerSecond,
            @Nullable Integer dateWindowDays) {}

    public record Opened(String id, String keyId, String apiKey) {}

    public record Key(String id, String apiKey) {}

    public record Account(@JsonAlias("account_id") String id, String name, Usage usage) {}

    /** The total is null for an unmetered account. */
    public record Usage(@Nullable BigDecimal creditsTotal, BigDecimal creditsUsed, BigDecimal creditsHeld) {}

    private record Grant(BigDecimal amount) {}

    public Account me() throws IOException, InterruptedException {
        return api.get("/v1/me", Account.class);
    }

    public Opened create(NewAccount account) throws IOException, InterruptedException {
        return api.post(PATH, account, Opened.class);
    }

    public void credit(String accountId, BigDecimal amount) throws IOException, InterruptedException {
        api.post(PATH + "/" + Api.encode(accountId) + "/credits", new Grant(amount));
    }

    public Key addKey(String accountId) throws IOException, InterruptedException {
        return api.post(PATH + "/" + Api.encode(accountId) + "/keys", Map.of(), Key.class);
    }

    public void revoke(String keyId) throws InterruptedException {
        api.delete("/admin/v1/keys/" + Api.encode(keyId));
    }

    public List<Account> all() throws IOException, InterruptedException {
        Page<Account> page = api.getPage(PATH + "?limit=100", Account.class);
        List<Account> accounts = new ArrayList<>(page.items());
        while (page.cursor() != null) {
            page = api.getPage(PATH + "?limit=100&cursor=" + Api.encode(page.cursor()), Account.class);
            accounts.addAll(page.items());
        }
        return accounts;
    }
}
