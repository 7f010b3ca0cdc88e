package dev.earshot.bench.stack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.bench.Failure;
import dev.earshot.bench.measure.Timing;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.identity.Identities;
import dev.earshot.kit.identity.Secrets;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An Earshot that {@code ./earshot up} runs, with its defaults but for the rate limit, and with no network. */
public final class Stack {
    public static final String POSTGRES = "postgres";

    private static final Pattern EXPORT = Pattern.compile("(?m)^export (\\w+)='([^']*)'$");
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Path home;
    private final Path folder;
    private final Path output;
    private final Map<String, String> settings;
    private volatile @Nullable Process launcher;
    private boolean closed;

    public Stack(Path home, Path folder, Map<String, String> settings) {
        this.home = home;
        this.folder = folder;
        this.output = folder.resolveSibling(folder.getFileName() + ".log");
        this.settings = settings;
    }

    public boolean isUp() {
        return launcher != null;
    }

    public void start(int workers) {
        var command = new ProcessBuilder(
                        home.resolve("earshot").toString(),
                        "up",
                        "--port",
                        String.valueOf(freePort()),
                        "--data-dir",
                        folder.toString(),
                        "--workers",
                        String.valueOf(workers))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        // The user's own settings may name a real database.
        command.environment()
                .keySet()
                .removeIf(name -> name.matches("(EARSHOT|QUARKUS|KAFKA)_.*") && !name.equals("EARSHOT_JAVA_OPTIONS"));
        command.environment()
                .putAll(Map.of(
                        "EARSHOT_ENV_FILE",
                        "/dev/null",
                        "EARSHOT_SKIP_BUILD",
                        "true",
                        "EARSHOT_OFFLINE",
                        "true",
                        "EARSHOT_REQUESTS_PER_SECOND",
                        "1000000"));
        command.environment().putAll(settings);
        Process started = launch(command);
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!read(output).contains("Earshot is ready")) {
            if (!started.isAlive() || Instant.now().isAfter(deadline)) {
                throw new Failure("A stack did not start:\n" + read(output));
            }
            Timing.sleep(Duration.ofMillis(100));
        }
    }

    /** For good: a signal may come just before a start. */
    public synchronized void close() {
        closed = true;
        stop();
    }

    public synchronized void stop() {
        Process running = launcher;
        launcher = null;
        if (running != null) {
            running.destroy();
            running.onExit().join();
        }
    }

    public Account firstAccount() {
        return new Account(gateway("x-api-key", read(folder.resolve("api-key"))));
    }

    public Account newAccount() {
        JsonNode opened = gateway("x-admin-token", read(folder.resolve("admin-token")))
                .post("/admin/v1/accounts", Map.of("name", "Benchmark"));
        return new Account(gateway("x-api-key", opened.at("/data/api_key").asText()));
    }

    /** Calls dataset-service as the gateway would for that account. It is good for two minutes. */
    public Client datasetServiceFor(Account account) {
        var identities = new Identities(new Secrets(setting("EARSHOT_SECRET")), Clock.systemUTC());
        return new Client(
                setting("EARSHOT_DATASET_SERVICE_URL"),
                Identities.HEADER,
                identities.sign(new Caller(account.id(), false, null, false)));
    }

    /** A new connection to dataset-service's database. */
    public Database connect() {
        return new Database(Failure.unless(() -> DriverManager.getConnection(
                setting("QUARKUS_DATASOURCE_JDBC_URL"),
                setting("QUARKUS_DATASOURCE_USERNAME"),
                setting("QUARKUS_DATASOURCE_PASSWORD"))));
    }

    /** Does nothing if it never ran. */
    public void copyLogsInto(Path other) throws IOException {
        for (File log :
                Objects.requireNonNullElse(folder.resolve("logs").toFile().listFiles(), new File[0])) {
            Files.copy(log.toPath(), other.resolve(folder.getFileName() + "-" + log.getName()));
        }
    }

    public String databaseLog() {
        return read(folder.resolve("logs/postgres.log"));
    }

    /** Each program's process and its children, by its name. */
    public Map<String, List<ProcessHandle>> processes() {
        Map<String, List<ProcessHandle>> processes = new HashMap<>();
        try (Stream<Path> files = Files.list(folder.resolve("run"))) {
            files.filter(file -> file.toString().endsWith(".pid"))
                    .forEach(file -> ProcessHandle.of(Long.parseLong(read(file)))
                            .ifPresent(process -> processes.put(
                                    String.valueOf(file.getFileName()).replace(".pid", ""),
                                    Stream.concat(Stream.of(process), process.descendants())
                                            .toList())));
        } catch (IOException e) {
            throw new Failure(e);
        }
        processes.put("launcher", List.of(Objects.requireNonNull(launcher).toHandle()));
        return processes;
    }

    private synchronized Process launch(ProcessBuilder command) {
        if (closed) {
            throw new Failure("The benchmark was stopped.");
        }
        Process started = Failure.unless(command::start);
        launcher = started;
        return started;
    }

    private Client gateway(String header, String credential) {
        return new Client(read(folder.resolve("run/url")), header, credential);
    }

    private String setting(String name) {
        return EXPORT.matcher(read(folder.resolve("run/dataset-service.env")))
                .results()
                .filter(export -> export.group(1).equals(name))
                .map(export -> export.group(2))
                .findFirst()
                .orElseThrow(() -> new Failure("dataset-service was started without " + name));
    }

    private static String read(Path file) {
        return new String(Failure.unless(() -> Files.readAllBytes(file)), StandardCharsets.UTF_8).strip();
    }

    private static int freePort() {
        return Failure.unless(() -> {
            try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            }
        });
    }
}
