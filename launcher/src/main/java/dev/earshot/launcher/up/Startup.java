package dev.earshot.launcher.up;

import dev.earshot.launcher.api.Http;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.PrivateFiles;
import dev.earshot.launcher.folder.Secrets;
import dev.earshot.launcher.kafka.EmbeddedKafka;
import dev.earshot.launcher.kafka.EmbeddedKafka.Listener;
import dev.earshot.launcher.postgres.DatabaseServer;
import dev.earshot.launcher.postgres.EmbeddedPostgres;
import dev.earshot.launcher.process.Jvm;
import dev.earshot.launcher.process.Program;
import dev.earshot.launcher.process.Role;
import dev.earshot.launcher.process.Supervisor;
import dev.earshot.launcher.process.Supervisor.Probe;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.up.Topology.Copy;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Brings a stack up. Services wait for PostgreSQL, to migrate their tables; nothing waits for Kafka. */
final class Startup {
    private final StackPlan plan;
    private final DataFolder folder;
    private final Supervisor supervisor;
    private final Terminal terminal;
    private final Secrets secrets;
    private final Ports ports;
    private final Map<String, Probe> starting = new LinkedHashMap<>();
    private final Instant began = Instant.now();

    Startup(StackPlan plan, Supervisor supervisor, Terminal terminal) {
        this.plan = plan;
        this.folder = plan.folder();
        this.supervisor = supervisor;
        this.terminal = terminal;
        this.secrets = new Secrets(folder, plan.settings());
        this.ports = new Ports(plan.gateway().port());
    }

    /** Returns when everything that was started is ready. */
    ServiceSettings run() throws IOException, InterruptedException {
        Optional<DatabaseServer> external =
                plan.settings().get("EARSHOT_DATABASE_URL").map(DatabaseServer::parse);
        String secret = secrets.master();
        Topology topology = Topology.plan(plan.gateway(), plan.workers(), ports);

        terminal.status("Starting Earshot in " + folder.root());
        Map<String, String> kafka = startKafka();
        DatabaseServer database = external.isPresent() ? external.get() : startPostgres(topology);
        database.createMissing(Service.databases());

        ServiceSettings settings =
                new ServiceSettings(plan.settings(), topology, database, kafka, secret, secrets.adminToken());
        for (Copy copy : topology.copies()) {
            startService(copy, settings);
        }
        if (!plan.isCatchingUp()) {
            PrivateFiles.write(folder.url(), plan.gateway().url() + "\n");
        }
        for (Map.Entry<String, Probe> process : starting.entrySet()) {
            await(process.getKey(), process.getValue());
        }
        if (plan.without().isEmpty()) {
            supervisor.awaitReady(
                    Service.GATEWAY.toString(), () -> Http.isOk(plan.gateway().url() + "/status"));
        }
        return settings;
    }

    private Map<String, String> startKafka() throws IOException {
        Optional<String> external = plan.settings().get("EARSHOT_KAFKA_SERVERS");
        if (external.isPresent()) {
            return Map.of("KAFKA_BOOTSTRAP_SERVERS", external.get());
        }
        EmbeddedKafka kafka = new EmbeddedKafka(
                folder,
                new Listener(ports.next().port(), secrets.password("kafka")),
                new Listener(ports.next().port(), secrets.password("kafka-controller")));
        supervisor.start(kafka.prepare(environment(Map.of())));
        starting.put(EmbeddedKafka.NAME, kafka::acceptsConnections);
        return kafka.clientSettings();
    }

    private DatabaseServer startPostgres(Topology topology) throws IOException, InterruptedException {
        EmbeddedPostgres postgres = new EmbeddedPostgres(folder, ports.next().port(), secrets.password("postgres"));
        supervisor.start(postgres.prepare(topology.copies().size()));
        await(EmbeddedPostgres.NAME, postgres.server()::acceptsConnections);
        return postgres.server();
    }

    private void startService(Copy copy, ServiceSettings settings) throws IOException {
        PrivateFiles.write(folder.run().resolve(copy.name() + ".env"), settings.script(copy));
        if (!plan.runs(copy.service())) {
            return;
        }
        List<String> arguments = new ArrayList<>();
        plan.settings()
                .get("EARSHOT_JAVA_OPTIONS")
                .ifPresent(options -> arguments.addAll(List.of(options.strip().split("\\s+"))));
        arguments.addAll(List.of("-jar", copy.service().jar(plan.home()).toString()));
        List<String> command = Jvm.command(copy.service().heapMegabytes(), folder.tmp(), arguments);
        supervisor.start(new Program(copy.name(), Role.SERVICE, command, environment(settings.of(copy))));
        starting.put(copy.name(), () -> Http.isOk(copy.internal().url() + "/q/health/ready"));
    }

    private Map<String, String> environment(Map<String, String> own) {
        Map<String, String> environment = new HashMap<>(plan.settings().surroundings());
        // By default glibc keeps eight arenas for each core, and each holds on to memory.
        environment.putIfAbsent("MALLOC_ARENA_MAX", "2");
        environment.putAll(own);
        return environment;
    }

    private void await(String name, Probe probe) throws IOException, InterruptedException {
        supervisor.awaitReady(name, probe);
        double seconds = Duration.between(began, Instant.now()).toMillis() / 1000.0;
        terminal.status(String.format(Locale.ROOT, "  %-20s ready  %5.1f s", name, seconds));
    }
}
