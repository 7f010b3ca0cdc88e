package dev.earshot.launcher.postgres;

import dev.earshot.launcher.Failure;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A PostgreSQL server, embedded or external, and how to log in to it.
 *
 * @param address host and port
 * @param database one that exists, from which the services' own are created
 * @param query empty, or {@code ?} and parameters such as {@code sslmode}
 */
public record DatabaseServer(String address, String user, String password, String database, String query) {
    // java.net.URI refuses the underscores of container names, and its errors would print the password.
    private static final Pattern URL = Pattern.compile("postgres(?:ql)?://(?<user>[^:/@]+)(?::(?<password>.*))?@"
            + "(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{1,5}))?(?:/(?<database>[^?]+)?)?(?<query>\\?.*)?");

    public static DatabaseServer parse(String url) {
        Matcher parts = URL.matcher(url.strip());
        if (!parts.matches()) {
            throw new Failure("EARSHOT_DATABASE_URL must have the form postgresql://user:password@host:port/database.");
        }
        return new DatabaseServer(
                parts.group("host") + ":" + Objects.requireNonNullElse(parts.group("port"), "5432"),
                decode(parts.group("user")),
                decode(Objects.requireNonNullElse(parts.group("password"), "")),
                Objects.requireNonNullElse(parts.group("database"), "postgres"),
                Objects.requireNonNullElse(parts.group("query"), ""));
    }

    public String reactiveUrl(String name) {
        return "postgresql://" + address + "/" + name + query;
    }

    public String jdbcUrl(String name) {
        return "jdbc:" + reactiveUrl(name);
    }

    public boolean acceptsConnections() {
        try (Connection connection = connect()) {
            return connection.isValid(5);
        } catch (SQLException notYet) {
            return false;
        }
    }

    public void createMissing(List<String> names) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            for (String name : names) {
                if (!exists(connection, name)) {
                    statement.execute("CREATE DATABASE " + statement.enquoteIdentifier(name, true)
                            + " TEMPLATE template0 ENCODING 'UTF8'");
                }
            }
        } catch (SQLException e) {
            throw new Failure("Cannot set up the databases " + names + " on " + this + ": " + e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return user + "@" + address;
    }

    /** Of all its databases, in bytes. */
    public long size() {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SELECT sum(pg_database_size(oid)) FROM pg_database")) {
            row.next();
            return row.getLong(1);
        } catch (SQLException e) {
            throw new Failure("Cannot read " + this + ": " + e.getMessage(), e);
        }
    }

    Connection connect() throws SQLException {
        Properties login = new Properties();
        login.setProperty("user", user);
        login.setProperty("password", password);
        login.setProperty("loginTimeout", "20");
        return DriverManager.getConnection(jdbcUrl(database), login);
    }

    private static boolean exists(Connection connection, String name) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("SELECT 1 FROM pg_database WHERE datname = ?")) {
            query.setString(1, name);
            try (ResultSet rows = query.executeQuery()) {
                return rows.next();
            }
        }
    }

    private static String decode(String part) {
        try {
            return URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Failure("In EARSHOT_DATABASE_URL, write a % in the user or password as %25.", e);
        }
    }
}
