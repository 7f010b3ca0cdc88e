package dev.earshot.system;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Looks into a service's database, for the few promises that its API cannot show. */
final class Database {
    private Database() {}

    /** Runs any statement in the shared stack, and gives its first column, if it has one. */
    static List<String> column(String service, String statement, Object... arguments) {
        return column(Earshot.stack(), service, arguments.length == 0 ? statement : statement.formatted(arguments));
    }

    static List<String> column(Stack stack, String service, String statement) {
        try (Connection connection = connect(stack.settingsOf(service), "")) {
            return column(connection, statement);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** @param suffix for a database beside the service's own */
    static Connection connect(String service, String suffix) throws SQLException {
        return connect(Earshot.stack().settingsOf(service), suffix);
    }

    private static Connection connect(Map<String, String> settings, String suffix) throws SQLException {
        return DriverManager.getConnection(
                settings.get("QUARKUS_DATASOURCE_JDBC_URL") + suffix,
                settings.get("QUARKUS_DATASOURCE_USERNAME"),
                settings.get("QUARKUS_DATASOURCE_PASSWORD"));
    }

    static List<String> column(Connection connection, String text) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = connection.createStatement()) {
            if (statement.execute(text)) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
        }
        return values;
    }
}
