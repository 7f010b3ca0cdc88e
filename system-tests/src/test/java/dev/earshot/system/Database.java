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
        try (Connection connection = connect(service, "")) {
            return column(connection, arguments.length == 0 ? statement : statement.formatted(arguments));
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** @param suffix for a database beside the service's own */
    static Connection connect(String service, String suffix) throws SQLException {
        Map<String, String> settings = Earshot.stack().settingsOf(service);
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
