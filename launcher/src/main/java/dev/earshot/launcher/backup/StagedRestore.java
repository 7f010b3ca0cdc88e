package dev.earshot.launcher.backup;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.PrivateFiles;
import dev.earshot.launcher.folder.Secrets;
import dev.earshot.launcher.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;

/**
 * A backup that lies unpacked in the data folder, for {@code up} to put in place. It stays until the databases have caught
 * up, so a restore that is interrupted goes on at the next start.
 */
public record StagedRestore(DataFolder folder) {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    public boolean isPending() {
        return Files.exists(manifestFile());
    }

    public Instant takenAt() throws IOException {
        return Manifest.read(manifestFile()).startedAt();
    }

    /** Puts the backup's files in place. Those that they replace are kept. The stack must be stopped. */
    public void install(Settings settings) throws IOException {
        DataFolder backup = contents();
        if (Files.notExists(backup.cluster())) {
            return;
        }
        Optional<String> obstacle = obstacleTo(backup, settings);
        if (obstacle.isPresent()) {
            throw new Failure(obstacle.get() + " To drop the restore instead, remove " + backup.root() + ".");
        }
        if (Files.exists(folder.cluster())) {
            var kept = new DataFolder(folder.replaced().resolve(STAMP.format(Instant.now())));
            Secrets.copy(folder, kept);
            PrivateFiles.createFolder(kept.postgres());
            Files.move(folder.cluster(), kept.cluster());
        }
        Secrets.copy(backup, folder);
        Files.move(backup.cluster(), folder.cluster(), StandardCopyOption.ATOMIC_MOVE);
    }

    /** For the {@code restore} command, which runs in another process. */
    public void noteProgress(String topic, long done, long total) throws IOException {
        PrivateFiles.write(progressFile(), topic + " " + done + " " + total);
    }

    public void finish(List<String> report) throws IOException {
        PrivateFiles.write(reportFile(), String.join("\n", report) + "\n");
        Files.delete(manifestFile());
        PathUtils.deleteDirectory(contents().root());
    }

    /** Laid out as a data folder. It lies beside the cluster, which may be on a disk of its own. */
    DataFolder contents() {
        return new DataFolder(folder.postgres().resolve("staged"));
    }

    Path progressFile() {
        return contents().root().resolve("progress");
    }

    Path reportFile() {
        return folder.logs().resolve("restore.log");
    }

    static Optional<String> obstacleTo(DataFolder backup, Settings settings) throws IOException {
        if (settings.get("EARSHOT_DATABASE_URL").isPresent()) {
            return Optional.of("A backup is restored into the embedded PostgreSQL, but EARSHOT_DATABASE_URL is set.");
        }
        return new Secrets(backup, settings).fitsData()
                ? Optional.empty()
                : Optional.of(
                        Secrets.isGivenFor(backup)
                                ? "Set EARSHOT_SECRET to the secret that the backed-up stack had."
                                : "The backup brings its own secret, so EARSHOT_SECRET must not be set to another.");
    }

    private Path manifestFile() {
        return contents().root().resolve(Manifest.NAME);
    }
}
