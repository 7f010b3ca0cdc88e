package dev.earshot.launcher.up;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.FolderLock;
import dev.earshot.launcher.process.Supervisor;
import dev.earshot.launcher.settings.Settings;
import dev.earshot.launcher.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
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
            Supervisor supervisor = Supervisor.takeOver(plan.folder(), terminal);
            // Only now, because a gateway that an earlier start left running may have held the port.
            plan.gateway().requireFree();
            run(plan, supervisor);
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
        StackPlan plan =
                new StackPlan(home, new DataFolder(dataDir), new Address(host, port), workers, without, settings);
        plan.requireBuilt();
        return plan;
    }

    private void run(StackPlan plan, Supervisor supervisor) throws IOException, InterruptedException {
        StopOnSignal signals = StopOnSignal.install(supervisor, terminal);
        try {
            ServiceSettings started = new Startup(plan, supervisor, terminal).run();
            new Welcome(plan, started, terminal).show();
            supervisor.keepRunning();
        } finally {
            supervisor.stop();
            signals.uninstall();
        }
    }

    static final class ServiceName implements ITypeConverter<Service> {
        @Override
        public Service convert(String name) {
            return Service.named(name);
        }
    }
}
