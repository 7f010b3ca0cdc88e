package dev.earshot.launcher.postgres;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.folder.DataFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Copies the running embedded server's files with PostgreSQL's low-level backup calls, since its build has no pg_dump. A
 * server that starts from the copy has every database as of one moment, the backup's end.
 */
public final class BaseBackup {
    /** PostgreSQL's manual says to leave out what these hold. The log is copied last. */
    private static final Set<String> EMPTIED = Set.of(
            "pg_wal",
            "pg_replslot",
            "pg_dynshmem",
            "pg_notify",
            "pg_serial",
            "pg_snapshots",
            "pg_stat_tmp",
            "pg_subtrans");

    private static final Pattern LEFT_OUT =
            Pattern.compile("postmaster\\.(pid|opts)|pgsql_tmp.*|pg_internal\\.init.*|backup_label.*");

    private final Path cluster;
    private final Sink sink;

    /** Names are relative to the cluster's folder. */
    public interface Sink {
        void folder(String name) throws IOException;

        void file(String name, InputStream content) throws IOException;
    }

    private BaseBackup(Path cluster, Sink sink) {
        this.cluster = cluster;
        this.sink = sink;
    }

    public static void copy(DataFolder folder, DatabaseServer server, Sink sink) throws IOException {
        try (Connection connection = server.connect()) {
            new BaseBackup(folder.cluster(), sink).copy(connection);
        } catch (SQLException e) {
            throw new Failure("PostgreSQL could not be backed up: " + e.getMessage(), e);
        }
    }

    private void copy(Connection connection) throws SQLException, IOException {
        // The slot keeps the log from being recycled. Like the backup itself, it ends with the connection.
        ask(connection, "SELECT pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)");
        String firstLog = ask(connection, "SELECT pg_walfile_name(pg_backup_start('earshot', true))")
                .get(0);
        copyFolder(cluster);
        List<String> stop = ask(connection, "SELECT pg_walfile_name(lsn), labelfile FROM pg_backup_stop(false)");
        for (Path log : entriesOf(cluster.resolve("pg_wal"))) {
            String name = log.getFileName().toString();
            if (name.matches("\\p{XDigit}{24}") && name.compareTo(firstLog) >= 0 && name.compareTo(stop.get(0)) <= 0) {
                copyFile(log);
            }
        }
        sink.file("backup_label", new ByteArrayInputStream(stop.get(1).getBytes(StandardCharsets.UTF_8)));
    }

    private void copyFolder(Path folder) throws IOException {
        for (Path entry : entriesOf(folder)) {
            String name = entry.getFileName().toString();
            if (!LEFT_OUT.matcher(name).matches()) {
                copyUnlessGone(entry, EMPTIED.contains(name));
            }
        }
    }

    /** The log says what became of a file that the server removed meanwhile. */
    private void copyUnlessGone(Path entry, boolean emptied) throws IOException {
        try {
            if (!Files.isDirectory(entry)) {
                copyFile(entry);
                return;
            }
            sink.folder(cluster.relativize(entry).toString());
            if (!emptied) {
                copyFolder(entry);
            }
        } catch (NoSuchFileException removed) {
            if (Files.notExists(cluster)) {
                throw removed;
            }
        }
    }

    private void copyFile(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            sink.file(cluster.relativize(file).toString(), content);
        }
    }

    private static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private static List<String> ask(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            List<String> values = new ArrayList<>();
            for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                values.add(row.getString(column));
            }
            return values;
        }
    }
}
