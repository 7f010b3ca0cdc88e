package dev.earshot.launcher.folder;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.settings.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A stack's secrets: made on first use and kept in the data folder, unless the operator gives them. */
public final class Secrets {
    private static final int MIN_SECRET_LENGTH = 32;
    private static final String GENERATED = "secret";
    private static final String GIVEN = "secret-was-given";
    private static final String FINGERPRINT = "secret-fingerprint";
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
        String secret = chooseMaster();
        Path fingerprint = folder.secrets().resolve(FINGERPRINT);
        if (fingerprintIn(folder)
                .filter(known -> !known.equals(fingerprintOf(secret)))
                .isPresent()) {
            throw new Failure(
                    "This data folder was last used with another secret. Under a new one, erased people can be stored"
                            + " again and pseudonyms change. Put EARSHOT_SECRET back as it was, or remove "
                            + fingerprint + " to accept that.");
        }
        if (settings.get("EARSHOT_SECRET").isPresent()) {
            PrivateFiles.write(folder.secrets().resolve(GIVEN), "");
        }
        PrivateFiles.write(fingerprint, fingerprintOf(secret) + "\n");
        return secret;
    }

    /** Whether the secret that a start would use is the one that the folder's data was stored with. */
    public boolean fitsData() throws IOException {
        Optional<String> secret = settings.get("EARSHOT_SECRET");
        return secret.isEmpty()
                ? !isGivenFor(folder)
                : secret.map(Secrets::fingerprintOf).equals(fingerprintIn(folder));
    }

    public static boolean isGivenFor(DataFolder folder) {
        return Files.exists(folder.secrets().resolve(GIVEN));
    }

    public static boolean areSame(DataFolder one, DataFolder other) throws IOException {
        return fingerprintIn(one).equals(fingerprintIn(other));
    }

    /** The files that belong with the folder's databases. Kafka's passwords and the admin token do not. */
    public static List<Path> neededByData(DataFolder folder) {
        return allThatDataMayNeed(folder).filter(Files::exists).toList();
    }

    /** Gives a folder the files that go with another's databases, in place of its own. */
    public static void copy(DataFolder from, DataFolder to) throws IOException {
        PrivateFiles.createFolder(to.secrets());
        for (Path source : allThatDataMayNeed(from).toList()) {
            Path target = to.root().resolve(from.root().relativize(source));
            if (Files.exists(source)) {
                PrivateFiles.write(target, Files.readString(source));
            } else {
                Files.deleteIfExists(target);
            }
        }
    }

    private static Stream<Path> allThatDataMayNeed(DataFolder folder) {
        return Stream.concat(
                Stream.of(GENERATED, GIVEN, FINGERPRINT, "postgres-password").map(folder.secrets()::resolve),
                Stream.of(folder.apiKey()));
    }

    private static Optional<String> fingerprintIn(DataFolder folder) throws IOException {
        return PrivateFiles.read(folder.secrets().resolve(FINGERPRINT));
    }

    private static String fingerprintOf(String secret) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(("fingerprint/" + secret).getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }

    private String chooseMaster() throws IOException {
        Path generated = folder.secrets().resolve(GENERATED);
        Path givenBefore = folder.secrets().resolve(GIVEN);
        Optional<String> given = settings.get("EARSHOT_SECRET");
        if (given.isPresent()) {
            if (given.get().length() < MIN_SECRET_LENGTH) {
                throw new Failure("EARSHOT_SECRET needs at least " + MIN_SECRET_LENGTH
                        + " characters. 'openssl rand -hex 32' makes a good one.");
            }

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
