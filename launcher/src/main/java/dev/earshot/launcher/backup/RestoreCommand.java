package dev.earshot.launcher.backup;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.api.Http;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.FolderLock;
import dev.earshot.launcher.folder.PrivateFiles;
import dev.earshot.launcher.folder.Secrets;
import dev.earshot.launcher.postgres.EmbeddedPostgres;
import dev.earshot.launcher.settings.Settings;
import dev.earshot.launcher.terminal.ProgressBar;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.terminal.Text;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Replace the embedded databases by a backup, and catch up with what Kafka has kept since.",
        footer = "%nA running stack stops, restores and starts again. Otherwise the next './earshot up' does it."
                + " The databases that are replaced stay in DIR/postgres/replaced.")
public final class RestoreCommand implements Callable<Integer> {
    private static final long POLL_MILLIS = 300;

    @Parameters(paramLabel = "FILE", description = "A file that './earshot backup' wrote.")
    private Path file = Path.of("");

    @Option(names = "--data-dir", paramLabel = "DIR", description = "The data folder to restore into (./data).")
    private Path dataDir = Path.of("data");

    private final Settings settings;
    private final Terminal terminal;

    public RestoreCommand(Settings settings, Terminal terminal) {
        this.settings = settings;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.isRegularFile(file)) {
            throw new Failure("There is no file " + file + ".");
        }
        var staged = new StagedRestore(new DataFolder(dataDir));
        boolean running = FolderLock.isHeld(staged.folder());
        if (file.toRealPath().startsWith(staged.folder().postgres().toRealPath())) {
            throw new Failure(file + " lies among the files that a restore replaces. Move it elsewhere.");
        }
        Path lockFile = staged.folder().postgres().resolve("restore.lock");
        try (FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null || (running && staged.isPending())) {
                throw new Failure(
                        "Another restore is under way in " + staged.folder().root() + ".");
            }
            stage(staged);
        }
        running = FolderLock.isHeld(staged.folder());
        if (running) {
            follow(staged);
        } else {
            terminal.print("The backup is unpacked. './earshot up' restores it, and catches up before it serves.");
        }
        return ExitCode.OK;
    }

    /** The stack sees nothing of the backup until all of it is unpacked and checked. */
    private void stage(StagedRestore staged) throws IOException {
        Path draft = staged.folder().postgres().resolve("staging");
        remove(draft);
        try {
            long size = Files.size(file);
            var bar = new ProgressBar(terminal, "Unpacking", Text::bytes);
            PrivateFiles.createFolder(draft);
            Manifest manifest = BackupArchive.unpack(file, draft, read -> bar.show(read, size));
            boolean running = FolderLock.isHeld(staged.folder());
            Optional<String> obstacle = running && staged.isPending()
                    ? Optional.of("The stack has begun another restore.")
                    : obstacleTo(manifest, new DataFolder(draft), staged.folder(), running);
            if (obstacle.isPresent()) {
                throw new Failure(obstacle.get() + " Nothing was changed.");
            }
            remove(staged.contents().root());
            Files.move(draft, staged.contents().root(), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            remove(draft);
        }
    }

    /** A running stack keeps the settings that it was started with, which need not be this command's. */
    private Optional<String> obstacleTo(Manifest manifest, DataFolder backup, DataFolder folder, boolean running)
            throws IOException {
        if (!manifest.platform().equals(EmbeddedPostgres.platform())) {
            return Optional.of("The backup was made on %s, and this is %s."
                    .formatted(manifest.platform(), EmbeddedPostgres.platform()));
        }
        if (!running) {
            return StagedRestore.obstacleTo(backup, settings);
        }
        if (EmbeddedPostgres.runningIn(folder).isEmpty()) {
            return Optional.of("The stack in " + folder.root() + " runs no embedded PostgreSQL.");
        }
        boolean fits = Secrets.areSame(backup, folder) || !(Secrets.isGivenFor(backup) || Secrets.isGivenFor(folder));
        return fits
                ? Optional.empty()
                : Optional.of("The stack runs with another secret than the backup needs. Stop it, and restore then.");
    }

    private void follow(StagedRestore staged) throws IOException, InterruptedException {
        terminal.status("The stack stops, restores and catches up. That goes on if you leave with Ctrl-C.");
        Map<String, ProgressBar> bars = new HashMap<>();
        // A stack that was started without a service is never ready.
        int pollsToGetReady = 400;
        while (staged.isPending() || (!isServing(staged.folder()) && pollsToGetReady-- > 0)) {
            if (!FolderLock.isHeld(staged.folder())) {
                throw new Failure(
                        "The stack has stopped, and says why where it ran. './earshot up' goes on with the restore.");
            }
            PrivateFiles.read(staged.progressFile()).ifPresent(note -> show(note, bars));
            Thread.sleep(POLL_MILLIS);
        }
        PrivateFiles.read(staged.reportFile()).ifPresent(terminal::print);
    }

    private void show(String note, Map<String, ProgressBar> bars) {
        String[] parts = note.split(" ", 3);
        bars.computeIfAbsent(parts[0], topic -> new ProgressBar(terminal, "Replaying " + topic, Text::number))
                .show(Long.parseLong(parts[1]), Long.parseLong(parts[2]));
    }

    private static boolean isServing(DataFolder folder) throws IOException, InterruptedException {
        Optional<String> url = PrivateFiles.read(folder.url());
        return url.isPresent() && Http.isOk(url.get() + "/status");
    }

    private static void remove(Path folder) throws IOException {
        if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder);
        }
    }
}
