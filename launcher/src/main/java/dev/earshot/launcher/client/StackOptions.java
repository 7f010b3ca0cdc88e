package dev.earshot.launcher.client;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.api.Api;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.PrivateFiles;
import dev.earshot.launcher.settings.Settings;
import dev.earshot.launcher.terminal.Text;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Which stack a command talks to, and as whom. A folder's credentials go only to that folder's own stack. */
final class StackOptions {
    private static final int FIRST_KEY_TRIES = 25;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The data folder of the running stack (./data).")
    private Path dataDir = Path.of("data");

    @Option(
            names = "--url",
            paramLabel = "URL",
            scope = ScopeType.INHERIT,
            description = "A stack's address, instead of its folder.")
    private @Nullable URI url;

    @Option(
            names = "--key",
            paramLabel = "KEY",
            scope = ScopeType.INHERIT,
            description = "An API key, instead of the first account's. EARSHOT_API_KEY does the same, and keeps it"
                    + " out of the process list.")
    private @Nullable String key;

    private final Settings settings;

    StackOptions(Settings settings) {
        this.settings = settings;
    }

    Api asAccount() throws IOException, InterruptedException {
        String address = address();
        Optional<String> chosen = givenKey().isPresent() || url != null ? givenKey() : firstKey();
        return Api.withKey(
                address, chosen.orElseThrow(() -> new Failure("Give an API key, with EARSHOT_API_KEY or --key.")));
    }

    Api asAdmin() throws IOException {
        String address = address();
        Optional<String> token =
                url == null ? PrivateFiles.read(folder().adminToken()) : settings.get("EARSHOT_ADMIN_TOKEN");
        return Api.asAdmin(address, token.orElseThrow(() -> new Failure("With --url, set EARSHOT_ADMIN_TOKEN.")));
    }

    /** A command that makes the same caller's POST, without showing the key. */
    String curl(String path, String json) throws IOException {
        String keyInShell = givenKey().isPresent()
                ? "$EARSHOT_API_KEY"
                : "$(cat " + Text.shellQuoted(folder().apiKey().toString()) + ")";
        return "curl -sS -H \"x-api-key: %s\" -H 'Content-Type: application/json' -d %s %s"
                .formatted(keyInShell, Text.shellQuoted(json), address() + path);
    }

    private String address() throws IOException {
        if (url == null) {
            return PrivateFiles.read(folder().url())
                    .orElseThrow(() -> new Failure("No Earshot is running in " + folder().root()
                            + ". Start it with './earshot up', or say where it is with --data-dir or --url."));
        }
        if (url.getHost() == null || !String.valueOf(url.getScheme()).matches("https?")) {
            throw new Failure("--url must look like http://host:port.");
        }
        return url.toString().replaceFirst("/+$", "");
    }

    private Optional<String> givenKey() {
        return Optional.ofNullable(key).or(() -> settings.get("EARSHOT_API_KEY"));
    }

    /** On a first start the key appears a moment after /status turns green, which is when a script would call. */
    private Optional<String> firstKey() throws IOException, InterruptedException {
        for (int tries = 0; tries < FIRST_KEY_TRIES && Files.notExists(folder().apiKey()); tries++) {
            Thread.sleep(200);
        }
        return PrivateFiles.read(folder().apiKey());
    }

    private DataFolder folder() {
        return new DataFolder(dataDir);
    }
}
