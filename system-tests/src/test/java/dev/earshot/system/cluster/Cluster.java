package dev.earshot.system.cluster;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.earshot.launcher.api.Http;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.FolderLock;
import dev.earshot.launcher.kafka.Broker;
import dev.earshot.launcher.postgres.DatabaseServer;
import dev.earshot.launcher.postgres.EmbeddedPostgres;
import dev.earshot.launcher.process.Jvm;
import dev.earshot.launcher.process.Program;
import dev.earshot.launcher.process.Role;
import dev.earshot.launcher.process.Supervisor;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.system.Installation;
import dev.earshot.system.OwnStacks;
import dev.earshot.system.Stack;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * A {@link Layout} without containers: the jars get exactly the environment that it gives, and the servers start apart
 * from them. Each copy has a loopback address of its own, and a hosts file resolves the layout's names. Whatever dies is
 * started again.
 */
public final class Cluster implements Installation, AutoCloseable {
    private static final List<String> SERVERS = List.of("postgres", "kafka");

    private final Layout layout;
    private final String network = "127.%d.%d.".formatted(1 + new Random().nextInt(250), new Random().nextInt(250));
    private final DataFolder folder = new DataFolder(Files.createTempDirectory("earshot-cluster-"));
    private final FolderLock lock = FolderLock.take(folder);
    private final Supervisor supervisor = Supervisor.takeOver(folder, new Terminal(System.out, System.out, false));
    private final Map<String, String> addresses = new HashMap<>();
    private final List<Balancer> balancers = new ArrayList<>();
    private final Thread tender = new Thread(this::tend, "cluster");

    private Cluster(Layout layout) throws IOException, InterruptedException {
        this.layout = layout;
    }

    public static Cluster start(Layout layout) throws Exception {
        var cluster = new Cluster(layout);
        try {
            cluster.assumeFreeAddresses();
            cluster.startAll();
        } catch (Exception e) {
            cluster.close();
            throw e;
        }
        return cluster;
    }

    @Override
    public String url() {
        return "http://" + addressOf("api-gateway") + ":8080";
    }

    @Override
    public String adminToken() {
        return layout.environmentOf("api-gateway").get("EARSHOT_ADMIN_TOKEN");
    }

    /** Such as {@code postgres} and {@code dataset-service-2}. */
    public List<String> processes() {
        return Stream.concat(SERVERS.stream(), services().flatMap(this::copiesOf))
                .toList();
    }

    /** One copy of the gateway, without the balancer in front. */
    public Installation copy(String name) {
        record Copy(String url, String adminToken) implements Installation {}
        return new Copy("http://" + addressOf(name) + ":8080", adminToken());
    }

    /** Where one copy has its health and metrics. */
    public String internalUrl(String copy) {
        return "http://" + addressOf(copy) + (copy.startsWith("api-gateway") ? ":9000" : ":8080");
    }

    public String logOf(String process) throws IOException {
        return Files.readString(folder.logs().resolve(process + ".log"));
    }

    /** Waits, if need be, until the process has been started again. */
    public void signal(String signal, String process) {
        await().atMost(Duration.ofMinutes(1)).pollDelay(Duration.ZERO).until(() -> tryToSignal(signal, process));
    }

    private boolean tryToSignal(String signal, String process) throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + pidOf(process))
                        .start()
                        .waitFor()
                == 0;
    }

    public long pidOf(String process) throws IOException {
        return Long.parseLong(
                Files.readString(folder.run().resolve(process + ".pid")).strip());
    }

    /** Kills Kafka, which comes back with an empty folder. */
    public void wipeKafka() throws IOException, InterruptedException {
        signal("STOP", "kafka");
        PathUtils.cleanDirectory(folder.kafka());
        signal("KILL", "kafka");
    }

    /** Until every copy is both live and ready. */
    public void awaitReady() throws IOException, InterruptedException {
        for (String copy : services().flatMap(this::copiesOf).toList()) {
            await().atMost(Duration.ofMinutes(4)).alias(copy).until(() -> Http.isOk(internalUrl(copy) + "/q/health"));
        }
    }

    /** Kills at once, since nothing is kept but the logs. */
    @Override
    public void close() throws IOException, InterruptedException {
        tender.interrupt();
        tender.join();
        for (String process : processes()) {
            if (Files.exists(folder.run().resolve(process + ".pid"))) {
                tryToSignal(process.equals("postgres") ? "QUIT" : "KILL", process);
            }
        }
        supervisor.stop();
        for (Balancer balancer : balancers) {
            balancer.close();
        }
        lock.close();
        Path logs = Files.createDirectories(Path.of("target", "cluster-logs"));
        PathUtils.copyDirectory(folder.logs(), logs, StandardCopyOption.REPLACE_EXISTING);
        PathUtils.deleteDirectory(folder.root());
    }

    /** Only Linux has all of 127.0.0.0/8, and a server that listens on every address takes its port on all of it. */
    private void assumeFreeAddresses() {
        for (int port : List.of(5432, 8080, 9000, 9092, 9093)) {
            try (var probe = new ServerSocket()) {
                probe.bind(new InetSocketAddress(addressOf("kafka"), port));
            } catch (IOException e) {
                String problem = "Cannot listen on " + addressOf("kafka") + ":" + port;
                assumeTrue(System.getenv("CI") != null, problem);
                throw new IllegalStateException(problem, e);
            }
        }
    }

    private void startAll() throws IOException, InterruptedException, SQLException {
        Files.write(
                hostsFile(),
                Stream.concat(
                                Stream.of("127.0.0.1 localhost"),
                                layout.names().keySet().stream().map(name -> addressOf(name) + " " + name))
                        .toList());
        startKafka();
        startPostgres();
        for (var name : layout.names().entrySet()) {
            if (!SERVERS.contains(name.getKey())) {
                balance(name.getKey(), name.getValue());
            }
        }
        for (String service : services().toList()) {
            Path jar = Layout.HOME.resolve(service).resolve("target/quarkus-app/quarkus-run.jar");
            for (String copy : copiesOf(service).toList()) {
                // In a container, 0.0.0.0 is that container's own address.
                Stream<String> hosts = Stream.of("http", "management")
                        .filter(kind -> "0.0.0.0"
                                .equals(layout.environmentOf(service)
                                        .get("QUARKUS_" + kind.toUpperCase(Locale.ROOT) + "_HOST")))
                        .map(kind -> "-Dquarkus." + kind + ".host=" + addressOf(copy));
                List<String> command = java(
                        300,
                        Stream.concat(hosts, Stream.of("-jar", jar.toString())).toArray(String[]::new));
                supervisor.start(new Program(copy, Role.SERVICE, command, layout.environmentOf(service)));
            }
        }
        supervisor.awaitReady("api-gateway-1", () -> Http.isOk(url() + "/status"));
        tender.start();
        awaitReady();
    }

    /** Kafka's image makes a setting of each KAFKA_ variable. */
    private void startKafka() throws IOException {
        Map<String, String> settings = new TreeMap<>();
        layout.environmentOf("kafka")
                .forEach((name, value) -> settings.put(
                        name.replaceFirst("^KAFKA_", "")
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value.replace("//:", "//kafka:").replace("localhost", "kafka")));
        settings.put("log.dirs", folder.kafka().toString());
        settings.put("log.cleaner.dedupe.buffer.size", "8388608");
        Path file = Files.write(
                folder.run().resolve("kafka.properties"),
                settings.entrySet().stream().map(Object::toString).toList());
        String jar = Layout.HOME.resolve("launcher/target/launcher.jar").toString();
        supervisor.start(new Program(
                "kafka", Role.BROKER, java(384, "-cp", jar, Broker.class.getName(), file.toString()), Map.of()));
    }

    private void startPostgres() throws IOException, InterruptedException, SQLException {
        Map<String, String> environment = layout.environmentOf("postgres");
        int port = Stack.freePort();
        var postgres = new EmbeddedPostgres(folder, port, environment.get("POSTGRES_PASSWORD"));
        DatabaseServer server = postgres.server();
        supervisor.start(postgres.prepare(processes().size()));
        supervisor.awaitReady("postgres", server::acceptsConnections);
        try (Connection connection = DriverManager.getConnection(
                server.jdbcUrl("postgres"), environment.get("POSTGRES_USER"), server.password())) {
            for (String statement : Files.readString(Layout.HOME.resolve("deploy/servers/databases.sql"))
                    .strip()
                    .split(";")) {
                connection.createStatement().execute(statement);
            }
        }
        balancers.add(new Balancer(
                new InetSocketAddress(addressOf("postgres"), 5432), List.of(new InetSocketAddress("127.0.0.1", port))));
    }

    private void balance(String host, Layout.Name name) throws IOException {
        for (int port : name.ports()) {
            balancers.add(new Balancer(
                    new InetSocketAddress(addressOf(host), port),
                    copiesOf(name.container())
                            .map(copy -> new InetSocketAddress(addressOf(copy), port))
                            .toList()));
        }
    }

    private List<String> java(int heapMegabytes, String... arguments) {
        Stream<String> names = Stream.of("-Djdk.net.hosts.file=" + hostsFile(), "-Dvertx.disableDnsResolver=true");
        return Stream.concat(
                        OwnStacks.prefix().stream(),
                        Jvm.command(
                                heapMegabytes,
                                folder.tmp(),
                                Stream.concat(names, Stream.of(arguments)).toList())
                                .stream())
                .toList();
    }

    private void tend() {
        try {
            boolean running = true;
            while (running) {
                running = supervisor.tendBriefly();
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private Path hostsFile() {
        return folder.run().resolve("hosts");
    }

    private synchronized String addressOf(String name) {
        return addresses.computeIfAbsent(name, unknown -> network + (addresses.size() + 1));
    }

    private Stream<String> services() {
        return layout.containers().keySet().stream().filter(name -> !SERVERS.contains(name));
    }

    private Stream<String> copiesOf(String service) {
        return IntStream.rangeClosed(1, layout.containers().get(service).copies())
                .mapToObj(n -> service + "-" + n);
    }
}
