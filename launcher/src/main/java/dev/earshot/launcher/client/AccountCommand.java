package dev.earshot.launcher.client;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.api.Accounts;
import dev.earshot.launcher.api.Accounts.Account;
import dev.earshot.launcher.api.Accounts.NewAccount;
import dev.earshot.launcher.api.Accounts.Opened;
import dev.earshot.launcher.api.Accounts.Usage;
import dev.earshot.launcher.folder.Secrets;
import dev.earshot.launcher.settings.Settings;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.terminal.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "account",
        description = "Show your account and its credits, or manage accounts and keys.",
        footer = "%nThe subcommands but password use the data folder's admin token; with --url, EARSHOT_ADMIN_TOKEN.")
public final class AccountCommand implements Callable<Integer> {
    @Mixin
    private final StackOptions stack;

    private final Terminal terminal;

    public AccountCommand(Settings settings, Terminal terminal) {
        this.stack = new StackOptions(settings);
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Account account = new Accounts(stack.asAccount()).me();
        field("Account", account.id());
        field("Name", account.name());
        field("Credits", credits(account.usage()));
        return ExitCode.OK;
    }

    @Command(name = "list", description = "List every account.")
    void list() throws IOException, InterruptedException {
        for (Account account : admin().all()) {
            terminal.print("%s  %-30s  %s"
                    .formatted(account.id(), Text.excerpt(account.name(), 30), credits(account.usage())));
        }
    }

    @Command(name = "create", description = "Create an account, and show its key once.")
    void create(
            @Parameters(paramLabel = "NAME", description = "The account's name.") String name,
            @Option(names = "--credits", paramLabel = "AMOUNT", description = "Its credits (unmetered).") @Nullable
                    BigDecimal credits,
            @Option(names = "--email", paramLabel = "ADDRESS", description = "Add a user, with a generated password.")
                    @Nullable
                    String email,
            @Option(names = "--requests-per-second", paramLabel = "N", description = "Its rate limit (50).") @Nullable
                    Integer rate,
            @Option(
                            names = "--date-window-days",
                            paramLabel = "N",
                            description = "How far back it may search (any date).")
                    @Nullable
                    Integer window)
            throws IOException, InterruptedException {
        String password = email == null ? null : Secrets.random(12);
        Opened account = admin().create(new NewAccount(name, email, password, credits, rate, window));
        field("Account", account.id());
        if (email != null && password != null) {
            field("User", email);
            field("Password", password);
        }
        show(new Accounts.Key(account.keyId(), account.apiKey()));
    }

    @Command(name = "credit", description = "Add credits to an account.")
    void credit(
            @Parameters(paramLabel = "ID", description = "The account's id.") String id,
            @Parameters(paramLabel = "AMOUNT", description = "How many credits to add.") BigDecimal amount)
            throws IOException, InterruptedException {
        admin().credit(id, amount);
        terminal.print("Added " + plain(amount) + " credits to " + id);
    }

    @Command(name = "key", description = "Make another key for an account, and show it once.")
    void key(@Parameters(paramLabel = "ID", description = "The account's id.") String id)
            throws IOException, InterruptedException {
        show(admin().addKey(id));
    }

    @Command(name = "revoke", description = "Revoke a key. Its next call fails.")
    void revoke(@Parameters(paramLabel = "KEY_ID", description = "The key's id, not the key itself.") String keyId)
            throws IOException, InterruptedException {
        admin().revoke(keyId);
        terminal.print("Revoked " + keyId);
    }

    @Command(name = "password", description = "Give a user of your account a new password, and show it once.")
    void password(
            @Parameters(
                            paramLabel = "EMAIL",
                            defaultValue = "admin@localhost",
                            description = "The user (${DEFAULT-VALUE}).")
                    String email)
            throws IOException, InterruptedException {
        var own = new Accounts(stack.asAccount());
        Accounts.User user = own.users().stream()
                .filter(each -> each.email().equalsIgnoreCase(email.strip()))
                .findFirst()
                .orElseThrow(() -> new Failure("Your account has no user " + email + "."));
        String password = Secrets.random(12);
        own.setPassword(user, password);
        field("User", user.email());
        field("Password", password);
    }

    private Accounts admin() throws IOException {
        return new Accounts(stack.asAdmin());
    }

    private void show(Accounts.Key key) {
        field("Key id", key.id());
        field("API key", key.apiKey());
        terminal.status("Keep these: they are not shown again.");
    }

    private void field(String label, String value) {
        terminal.print("%-9s %s".formatted(label, Text.oneLine(value)));
    }

    private static String credits(Usage usage) {
        String used = plain(usage.creditsUsed()) + " used";
        BigDecimal total = usage.creditsTotal();
        if (total == null) {
            return "unmetered, " + used;
        }
        BigDecimal left = total.subtract(usage.creditsUsed()).subtract(usage.creditsHeld());
        return "%s left of %s, %s, %s held".formatted(plain(left), plain(total), used, plain(usage.creditsHeld()));
    }

    private static String plain(BigDecimal amount) {
        return amount.stripTrailingZeros().toPlainString();
    }
}
