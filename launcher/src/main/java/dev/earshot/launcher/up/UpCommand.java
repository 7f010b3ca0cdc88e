package dev.earshot.launcher.up;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.backup.StagedRestore;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.FolderLock;
import dev.earshot.launcher.process.Supervisor;
import dev.earshot.launcher.settings.Settings;
import dev.earshot.launcher.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

@Command(
        name = "up",
        sortOptions = false,
        description = "Run PostgreSQL, Kafka and the services in the foreground, until Ctrl-C.",
        footer = "%nSettings come from the environment, or from a .env file beside the command: see .env.example.")
public final class UpCommand implements Callable<Integer> {
    private static final int MAX_WORKERS = 32;

    @Option(names = "--host", paramLabel = "HOST", description = "The address to listen on (${DEFAULT-VALUE}).")
    private String host = Address.LOOPBACK;

    @Option(names = "--port", paramLabel = "PORT", description = "The port to listen on (${DEFAULT-VALUE}).")
    private int port = 8080;

    @Option(names = "--data-dir", paramLabel = "DIR", description = "Where data, secrets and logs are kept (./data).")
    private Path dataDir = Path.of("data");

    @Option(names = "--workers", paramLabel = "N", description = "How many pipeline workers to run (${DEFAULT-VALUE}).")
    private int workers = 1;

    @Option(
            names = "--without",
            paramLabel = "SERVICE",
            converter = ServiceName.class,
            description = "Leave a service out, to run it yourself with the settings in DIR/run/SERVICE.env."
                    + " One of: ${COMPLETION-CANDIDATES}.")
    private Set<Service> without = new HashSet<>();

    private final Path home;
    private final Settings settings;
    private final Terminal terminal;

    public UpCommand(Path home, Settings settings, Terminal terminal) {
        this.home = home;
        this.settings = settings;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        StackPlan plan = plan();
        try (FolderLock ignored = FolderLock.take(plan.folder())) {
            var staged = new StagedRestore(plan.folder());
            do {
                if (staged.isPending()) {
                    restore(plan, staged);
                }
                supervise(plan.folder(), supervisor -> serve(plan, staged, supervisor));
            } while (staged.isPending());
        }
        return ExitCode.OK;
    }

    private StackPlan plan() {
        if (port < 1 || port > 65_535) {
            throw new Failure("--port must be from 1 to 65535.");
        }
        if (workers < 1 || workers > MAX_WORKERS) {
            throw new Failure("--workers must be from 1 to " + MAX_WORKERS + ".");
        }
        StackPlan plan = new StackPlan(
                home,
                new DataFolder(dataDir),
                new Address(host, port),
                workers,
                without,
                settings.with(StackPlan.CATCHING_UP, "false"));
        plan.requireBuilt();
        return plan;
    }

    private void restore(StackPlan plan, StagedRestore staged) throws IOException, InterruptedException {
        StackPlan catchingUp = plan.forCatchingUp();
        catchingUp.requireBuilt();
        terminal.status("Restoring a backup.");
        List<String> report = new ArrayList<>();
        supervise(plan.folder(), supervisor -> {
            staged.install(settings);
            try {
                report.addAll(new CatchUp(staged, supervisor, terminal).run(catchingUp));
            } catch (Failure failure) {
                throw new Failure(
                        failure.getMessage()
                                + "\nThe restore is unfinished. './earshot up' goes on with it, and './earshot restore' puts"
                                + " another backup in its place. What it replaced is in "
                                + plan.folder().replaced() + ".",
                        failure);
            }
        });
        staged.finish(report);
        report.forEach(terminal::print);
    }

    /** Returns when a backup is waiting to be restored. */
    private void serve(StackPlan plan, StagedRestore staged, Supervisor supervisor)
            throws IOException, InterruptedException {
        // Only now, because a gateway that an earlier start left running may have held the port.
        plan.gateway().requireFree();
        ServiceSettings started = new Startup(plan, supervisor, terminal).run();
        new Welcome(plan, started, terminal).show();
        boolean running = true;
        while (running) {
            running = supervisor.tendBriefly() && !staged.isPending();
        }
    }

    private void supervise(DataFolder folder, Phase phase) throws IOException, InterruptedException {
        Supervisor supervisor = Supervisor.takeOver(folder, terminal);
        StopOnSignal signals = StopOnSignal.install(supervisor, terminal);
        try {
            phase.run(supervisor);
        } finally {
            supervisor.stop();
            signals.uninstall();
        }
    }

    /** What is done between starting a stack's processes and stopping them. */
    @FunctionalInterface
    private interface Phase {
        void run(Supervisor supervisor) throws IOException, InterruptedException;
    }

    static final class ServiceName implements ITypeConverter<Service> {
        @Override
        public Service convert(String name) {
            return Service.named(name);
        }
    }
}
