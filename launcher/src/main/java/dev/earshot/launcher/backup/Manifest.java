package dev.earshot.launcher.backup;

import dev.earshot.launcher.Failure;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Properties;

/**
 * What a backup says about itself. It is the archive's last entry, so one that was cut short has none.
 *
 * @param platform PostgreSQL's files suit only the kind of machine that wrote them
 */
record Manifest(Instant startedAt, String platform) {
    static final String NAME = "earshot-backup.properties";

    private static final String FORMAT = "1";

    static Manifest read(Path file) throws IOException {
        var values = new Properties();
        values.load(new StringReader(Files.readString(file)));
        if (!FORMAT.equals(values.getProperty("format"))) {
            throw new Failure("This backup was made by a later version of Earshot. Restore it with that one.");
        }
        return new Manifest(Instant.parse(values.getProperty("started_at")), values.getProperty("platform"));
    }

    String text() {
        return "format=%s\nstarted_at=%s\nplatform=%s\n".formatted(FORMAT, startedAt, platform);
    }
}
