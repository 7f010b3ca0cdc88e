package dev.earshot.launcher.folder;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;

/** A stack's secrets: made on first use and kept in the data folder, unless the operator gives them. */
public final class Secrets {
    private static final int MIN_SECRET_LENGTH = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final DataFolder folder;
    private final Settings settings;

    public Secrets(DataFolder folder, Settings settings) {
        this.folder = folder;
        this.settings = settings;
    }

    public static String random(int bytes) {
        byte[] value = new byte[bytes];
        RANDOM.nextBytes(value);
        return HexFormat.of().formatHex(value);
    }

    /** A given token is written to the folder too, where client commands look for it. */
    public String adminToken() throws IOException {
        Optional<String> given = settings.get("EARSHOT_ADMIN_TOKEN");
        if (given.isPresent()) {
            PrivateFiles.write(folder.adminToken(), given.get() + "\n");
        }
        return kept(folder.adminToken());
    }

    /** The secret from which the services derive their keys. */
    public String master() throws IOException {
        Path generated = folder.secrets().resolve("secret");
        Path givenBefore = folder.secrets().resolve("secret-was-given");
        Optional<String> given = settings.get("EARSHOT_SECRET");
        if (given.isPresent()) {
            if (given.get().length() < MIN_SECRET_LENGTH) {
                throw new Failure("EARSHOT_SECRET needs at least " + MIN_SECRET_LENGTH
                        + " characters. 'openssl rand -hex 32' makes a good one.");
            }
            PrivateFiles.write(givenBefore, "");
            return given.get();
        }
        if (Files.exists(givenBefore)) {
            throw new Failure("This data folder was last used with EARSHOT_SECRET, and what it stores depends on that"
                    + " secret. Set it again, or remove " + givenBefore + " to use a generated one.");
        }
        return kept(generated);
    }

    public String password(String server) throws IOException {
        return kept(folder.secrets().resolve(server + "-password"));
    }

    private static String kept(Path file) throws IOException {
        Optional<String> known = PrivateFiles.read(file);
        if (known.isPresent()) {
            return known.get();
        }
        String made = random(32);
        PrivateFiles.write(file, made + "\n");
        return made;
    }
}
