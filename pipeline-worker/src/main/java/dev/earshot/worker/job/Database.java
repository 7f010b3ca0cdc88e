package dev.earshot.worker.job;

import dev.earshot.kit.Outage;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** The workers' shared database. Its outage postpones the job that meets it. */
@Singleton
public class Database {
    private final DataSource pool;

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Statements on one connection. An {@link Instant} is bound as a time, and a {@code String[]} as a text array. */
    public record Statements(Connection connection) {
        public <T> List<T> query(String sql, RowReader<T> reader, Object... values) throws SQLException {
            try (PreparedStatement statement = prepare(sql, values);
                    ResultSet result = statement.executeQuery()) {
                List<T> rows = new ArrayList<>();
                while (result.next()) {
                    rows.add(reader.read(result));
                }
                return rows;
            }
        }

        private PreparedStatement prepare(String sql, Object... values) throws SQLException {
            PreparedStatement statement = connection.prepareStatement(sql);
            for (int i = 0; i < values.length; i++) {
                statement.setObject(
                        i + 1, values[i] instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : values[i]);
            }
            return statement;
        }
    }

    @FunctionalInterface
    public interface Work<T> {
        T with(Statements statements) throws SQLException;
    }

    public Database(DataSource pool) {
        this.pool = pool;
    }

    public <T> List<T> query(String sql, RowReader<T> reader, Object... values) {
        return connected(statements -> statements.query(sql, reader, values));
    }

    /** Gives the number of rows that it changed. */
    public int update(String sql, Object... values) {
        return connected(statements -> {
            try (PreparedStatement statement = statements.prepare(sql, values)) {
                return statement.executeUpdate();
            }
        });
    }

    public <T> T inTransaction(Work<T> work) {
        return connected(statements -> {
            Connection connection = statements.connection();
            connection.setAutoCommit(false);
            try {
                T result = work.with(statements);
                connection.commit();
                return result;
            } catch (SQLException | RuntimeException e) {
                connection.rollback();
                throw e;
            }
        });
    }

    private <T> T connected(Work<T> work) {
        try (Connection connection = pool.getConnection()) {
            return work.with(new Statements(connection));
        } catch (SQLException e) {
            throw Outage.caused(e)
                    ? Postponed.byOutage("the workers' database is away", e)
                    : new IllegalStateException("The workers' database refused a statement", e);
        }
    }
}
