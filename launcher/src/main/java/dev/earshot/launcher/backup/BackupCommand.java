package dev.earshot.launcher.backup;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.PrivateFiles;
import dev.earshot.launcher.folder.Secrets;
import dev.earshot.launcher.postgres.DatabaseServer;
import dev.earshot.launcher.postgres.EmbeddedPostgres;
import dev.earshot.launcher.terminal.ProgressBar;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.terminal.Text;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Copy the running stack's embedded databases into one file. Work goes on meanwhile.",
        footer = "%nThe file holds every post and the folder's secrets, so keep it private.")
public final class BackupCommand implements Callable<Integer> {
    private static final DateTimeFormatter DEFAULT_NAME = DateTimeFormatter.ofPattern(
                    "'earshot-'yyyyMMdd-HHmmss'.zip'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The file to write (earshot-DATE-TIME.zip).")
    private Path file = Path.of(DEFAULT_NAME.format(Instant.now()));

    @Option(names = "--data-dir", paramLabel = "DIR", description = "The data folder of the running stack (./data).")
    private Path dataDir = Path.of("data");

    private final Terminal terminal;

    public BackupCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        var folder = new DataFolder(dataDir);
        if (new StagedRestore(folder).isPending()) {
            throw new Failure("A restore is under way in " + folder.root() + ". Back up when it has caught up.");
        }
        DatabaseServer server = EmbeddedPostgres.runningIn(folder)
                .orElseThrow(() -> new Failure("No embedded PostgreSQL is running in " + folder.root()
                        + ". Start it with './earshot up'. A server of your own is backed up with its own tools."));
        Path target = Files.isDirectory(file) ? file.resolve(DEFAULT_NAME.format(Instant.now())) : file;
        requireFree(target.toAbsolutePath().normalize(), folder);
        write(folder, server, target);
        terminal.print("Wrote %s, %s. It holds secrets, so keep it private."
                .formatted(target, Text.bytes(Files.size(target))));
        if (Secrets.isGivenFor(folder)) {
            terminal.print("EARSHOT_SECRET is not in it, and a restore needs that too.");
        }
        return ExitCode.OK;
    }

    private static void requireFree(Path target, DataFolder folder) {
        if (Files.exists(target)) {
            throw new Failure(target + " exists. Choose another name.");
        }
        if (!Files.isDirectory(target.resolveSibling("."))) {
            throw new Failure("The folder " + target.getParent() + " does not exist.");
        }
        if (target.startsWith(folder.postgres())) {
            throw new Failure("A backup cannot lie among the files that it copies. Choose another folder.");
        }
    }

    /** The file gets its name only when it is whole and on disk. */
    private void write(DataFolder folder, DatabaseServer server, Path target) throws IOException {
        long size = server.size();
        var bar = new ProgressBar(terminal, "Backing up", Text::bytes);
        Path draft = PrivateFiles.draftFor(target);
        draft.toFile().deleteOnExit();
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            BackupArchive.write(
                    folder,
                    server,
                    Channels.newOutputStream(channel),
                    copied -> bar.show(Math.min(copied, size), size));
            channel.force(true);
        }
        Files.move(draft, target);
    }
}
