package dev.earshot.launcher.up;

import dev.earshot.launcher.api.Accounts;
import dev.earshot.launcher.api.Accounts.NewAccount;
import dev.earshot.launcher.api.Api;
import dev.earshot.launcher.api.Refusal;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.PrivateFiles;
import dev.earshot.launcher.folder.Secrets;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.terminal.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a ready stack tells its operator. A first start also makes the first account. */
record Welcome(StackPlan plan, ServiceSettings settings, Terminal terminal) {
    private static final String FIRST_USER = "admin@localhost";

    void show() throws IOException, InterruptedException {
        DataFolder folder = plan.folder();
        if (plan.runs(Service.GATEWAY) && !Files.exists(folder.apiKey())) {
            createFirstAccount();
        }
        for (Service service : plan.without()) {
            terminal.print("\n%s is left out. Its settings: . %s"
                    .formatted(service, quoted(folder.run().resolve(service + ".env"))));
        }
        if (Files.exists(folder.apiKey())) {
            boolean usualFolder = folder.equals(new DataFolder(Path.of("data")));
            terminal.print("\nTry it, in another terminal:");
            terminal.print("  curl -sS -H \"x-api-key: $(cat %s)\" %s/v1/me"
                    .formatted(quoted(folder.apiKey()), plan.gateway().url()));
            terminal.print("  ./earshot listen \"cold brew\" --source sample"
                    + (usualFolder ? "" : " --data-dir " + quoted(folder.root())));
        }
        terminal.print("\nEarshot is ready. Open %1$s to sign in, or browse the API at %1$s/docs. Ctrl-C stops it."
                .formatted(settings.publicUrl()));
    }

    private void createFirstAccount() throws IOException, InterruptedException {
        String password = Secrets.random(12);
        Accounts accounts = new Accounts(Api.asAdmin(plan.gateway().url(), settings.adminToken()));
        try {
            String key = accounts.create(new NewAccount("default", FIRST_USER, password, null, null, null))
                    .apiKey();
            PrivateFiles.write(plan.folder().apiKey(), key + "\n");
            List.of(
                            "\nYour first account is unmetered. Its key and password are shown only now:",
                            "  API key   " + key,
                            "  User      " + FIRST_USER,
                            "  Password  " + password)
                    .forEach(terminal::print);
        } catch (Refusal refusal) {
            // A new folder on an existing database, say. The stack works without this account.
            terminal.print("\nNo first account was made: " + refusal.getMessage()
                    + "\n'./earshot account list' shows the accounts, and './earshot account key ID' makes a key.");
        }
    }

    private static String quoted(Path path) {
        return Text.shellQuoted(path.toString());
    }
}
