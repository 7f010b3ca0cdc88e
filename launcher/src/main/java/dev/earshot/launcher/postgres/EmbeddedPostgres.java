package dev.earshot.launcher.postgres;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.folder.PrivateFiles;
import dev.earshot.launcher.process.LogFile;
import dev.earshot.launcher.process.Program;
import dev.earshot.launcher.process.Role;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A durable PostgreSQL in the data folder, reachable only on loopback and with its password. */
public final class EmbeddedPostgres {
    public static final String NAME = "postgres";

    private static final String USER = "earshot";
    private static final int CONNECTIONS_PER_SERVICE = 25;
    private static final int SPARE_CONNECTIONS = 20;

    /** No PG* variable of the operator's applies. Without a locale, the server does not start on macOS. */
    private static final Map<String, String> ENVIRONMENT =
            Map.of("PATH", System.getenv().getOrDefault("PATH", "/usr/bin:/bin"), "LC_ALL", "C", "TZ", "UTC");

    private final DataFolder folder;
    private final Path cluster;
    private final int port;
    private final String password;

    public EmbeddedPostgres(DataFolder folder, int port, String password) {
        this.folder = folder;
        this.cluster = folder.cluster();
        this.port = port;
        this.password = password;
    }

    /** Empty unless the folder's own server is up. */
    public static Optional<DatabaseServer> runningIn(DataFolder folder) throws IOException {
        Optional<String> password = PrivateFiles.read(folder.secrets().resolve(NAME + "-password"));
        // The fourth line of the server's lock file is its port.
        return PrivateFiles.read(folder.cluster().resolve("postmaster.pid"))
                .flatMap(content -> content.lines().skip(3).findFirst())
                .filter(port -> port.matches("\\d{1,5}"))
                .flatMap(port ->
                        password.map(known -> new EmbeddedPostgres(folder, Integer.parseInt(port), known).server()))
                .filter(DatabaseServer::acceptsConnections);
    }

    /** Such as {@code linux-x86_64}. */
    public static String platform() {
        return PostgresBinaries.platform();
    }

    public DatabaseServer server() {
        return new DatabaseServer("127.0.0.1:" + port, USER, password, "postgres", "");
    }

    /** Unpacks the server and creates its cluster, where that has not been done. */
    public Program prepare(int services) throws IOException, InterruptedException {
        Path bin = PostgresBinaries.install(folder);
        PostgresUser user = PostgresUser.choose();
        if (!Files.exists(cluster)) {
            createCluster(bin, user);
        }
        user.own(cluster);
        removeStaleLock();
        List<String> command = List.of(
                bin.resolve("postgres").toString(),
                "-D",
                cluster.toString(),
                "--port=" + port,
                "--listen_addresses=127.0.0.1",
                "--unix_socket_directories=",
                "--fsync=on",
                "--synchronous_commit=on",
                // A large import writes all over nine indexes, and after each checkpoint logs their pages whole.
                "--shared_buffers=256MB",
                "--max_wal_size=2GB",
                // More processes than cores make a scan slower.
                "--max_parallel_workers_per_gather="
                        + Math.min(2, Runtime.getRuntime().availableProcessors() - 1),
                "--max_connections=" + (services * CONNECTIONS_PER_SERVICE + SPARE_CONNECTIONS));
        return new Program(NAME, Role.DATABASE, user.command(command), ENVIRONMENT);
    }

    /** Works in a scratch folder, so that an interrupted first start leaves no half-made cluster. */
    private void createCluster(Path bin, PostgresUser user) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory(folder.tmp(), "initdb");
        Path passwordFile = scratch.resolve("password");
        PrivateFiles.write(passwordFile, password);
        user.own(scratch);
        LogFile log = new LogFile(folder.logs().resolve(NAME + ".log"));
        ProcessBuilder initdb = new ProcessBuilder(user.command(List.of(
                        bin.resolve("initdb").toString(),
                        "--pgdata=" + scratch.resolve("data"),
                        "--username=" + USER,
                        "--pwfile=" + passwordFile,
                        "--auth=scram-sha-256",
                        "--encoding=UTF8",
                        "--locale=C",
                        // Under the C ctype, case folding and trigrams would know only ASCII letters.
                        "--lc-ctype=" + (PostgresBinaries.MAC ? "en_US.UTF-8" : "C.UTF-8"),
                        "--set=random_page_cost=1.1",
                        "--set=work_mem=16MB",
                        "--set=jit=off",
                        "--no-instructions")))
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.path().toFile()));
        initdb.environment().clear();
        initdb.environment().putAll(ENVIRONMENT);
        if (initdb.start().waitFor() != 0) {
            throw new Failure("PostgreSQL could not create its files. " + log.tail());
        }
        Files.move(scratch.resolve("data"), cluster, StandardCopyOption.ATOMIC_MOVE);
        Files.delete(passwordFile);
    }

    /** After a power cut the lock file's id may belong to any program, which PostgreSQL would take for itself. */
    private void removeStaleLock() throws IOException {
        Path lock = cluster.resolve("postmaster.pid");
        boolean held = PrivateFiles.read(lock)
                .flatMap(content -> content.lines().findFirst())
                .filter(pid -> pid.matches("\\d{1,18}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .flatMap(process -> process.info().command())
                .filter(command -> command.contains("bin/postgres"))
                .isPresent();
        if (!held) {
            Files.deleteIfExists(lock);
        }
    }
}
