package dev.earshot.bench.stack;

import dev.earshot.bench.Failure;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** A connection to PostgreSQL, with nothing of Earshot in between. */
public record Database(Connection connection) implements AutoCloseable {
    @FunctionalInterface
    public interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Each value goes as text of no type, which PostgreSQL reads as the type that its place needs. */
    public <T> List<T> query(String sql, List<? extends @Nullable String> values, Reader<T> reader) {
        return Failure.unless(() -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                for (int at = 0; at < values.size(); at++) {
                    statement.setObject(at + 1, values.get(at), Types.OTHER);
                }
                List<T> read = new ArrayList<>();
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        read.add(reader.read(rows));
                    }
                }
                return read;
            }
        });
    }

    public String value(String sql, String... values) {
        return query(sql, List.of(values), row -> row.getString(1)).get(0);
    }

    public void run(String sql) {
        Failure.unless(() -> {
            try (Statement statement = connection.createStatement()) {
                return statement.execute(sql);
            }
        });
    }

    public void copyOut(String query, Path file) {
        Failure.unless(() -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                return connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyOut("COPY (" + query + ") TO STDOUT (FORMAT binary)", out);
            }
        });
    }

    public void copyIn(String table, Path file) {
        Failure.unless(() -> {
            try (InputStream in = Files.newInputStream(file)) {
                return connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("COPY " + table + " FROM STDIN (FORMAT binary)", in);
            }
        });
    }

    /** Does now what autovacuum and the checkpointer would otherwise do during the next measurement. */
    public void settle() {
        run("VACUUM (ANALYZE)");
        run("CHECKPOINT");
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }
}
