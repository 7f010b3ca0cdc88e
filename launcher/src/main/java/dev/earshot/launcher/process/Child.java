package dev.earshot.launcher.process;

import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.terminal.Terminal;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One program, through all of its lives. */
final class Child {
    private static final long MAX_LOG_BYTES = 32L * 1024 * 1024;

    private final Program program;
    private final ProcessBuilder builder;
    private final LogFile log;
    private final PidFiles pidFiles;
    private final Backoff backoff = new Backoff();

    private @Nullable Process process;
    private Instant startAt = Instant.MIN;
    private int deaths;

    Child(Program program, List<String> wrapper, DataFolder folder) {
        this.program = program;
        this.log = new LogFile(folder.logs().resolve(program.name() + ".log"));
        this.pidFiles = new PidFiles(folder);
        // Quarkus reads .env and config/ in its working directory. This one has neither.
        this.builder = new ProcessBuilder(Commands.wrapped(wrapper, program.command()))
                .directory(folder.run().toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.path().toFile()));
        builder.environment().clear();
        builder.environment().putAll(program.environment());
    }

    /** Notices a death, or starts the program if that is due. */
    void tend(Terminal terminal) throws IOException {
        Instant now = Instant.now();
        if (process != null && !process.isAlive()) {
            terminal.status("%s ended with exit code %d and will be started again. Its log is %s"
                    .formatted(program.name(), process.exitValue(), log.path()));
            process = null;
            deaths++;
            startAt = now.plus(backoff.afterLiving(Duration.between(startAt, now)));
        }
        if (process == null && !now.isBefore(startAt)) {
            startAt = now;
            process = builder.start();
            pidFiles.record(program.name(), new Running(program.role(), process.toHandle()));
        }
        log.rotateBeyond(MAX_LOG_BYTES);
    }

    Optional<Running> running() {
        return Optional.ofNullable(process).map(alive -> new Running(program.role(), alive.toHandle()));
    }

    String name() {
        return program.name();
    }

    int deaths() {
        return deaths;
    }

    LogFile log() {
        return log;
    }
}
