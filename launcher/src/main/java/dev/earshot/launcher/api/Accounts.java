package dev.earshot.launcher.api;

import com.fasterxml.jackson.annotation.JsonAlias;
import dev.earshot.launcher.api.Api.Page;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The routes about accounts. All but {@link #me} and those about users need the admin token. */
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

    public record User(String id, String email) {}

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
        return everyPage(PATH, Account.class);
    }

    public List<User> users() throws IOException, InterruptedException {
        return everyPage("/v1/users", User.class);
    }

    public void setPassword(User user, String password) throws IOException, InterruptedException {
        api.post("/v1/users/" + Api.encode(user.id()) + "/password", Map.of("password", password));
    }

    private <T> List<T> everyPage(String path, Class<T> type) throws IOException, InterruptedException {
        Page<T> page = api.getPage(path + "?limit=100", type);
        List<T> items = new ArrayList<>(page.items());
        while (page.cursor() != null) {
            page = api.getPage(path + "?limit=100&cursor=" + Api.encode(page.cursor()), type);
            items.addAll(page.items());
        }
        return items;
    }
}
