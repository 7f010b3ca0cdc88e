package dev.earshot.system.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.earshot.system.Earshot;
import dev.earshot.system.Stack;
import dev.earshot.system.Stack.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunningStackIT {
    private final Stack stack = Earshot.stack();
    private final Map<String, String> settings = stack.settingsOf("dataset-service");

    @Test
    void aTakenPortGetsOneLine(@TempDir Path folder) {
        Result second = stack.run("up", "--port", "" + stack.port(), "--data-dir", folder.toString());

        assertThat(second.exit()).isOne();
        assertThat(second.output()).hasLineCount(1).contains("Port " + stack.port(), "already in use");
    }

    @Test
    void aFolderInUseGetsOneLineAndItsStackIsUnharmed() {
        Result second = stack.command("up", "--port", "" + Stack.freePort());

        assertThat(second.exit()).isOne();
        assertThat(second.output()).hasLineCount(1).contains("in use by another Earshot");
        assertThat(stack.command("account").exit()).isZero();
    }

    @Test
    void theFolderAndItsSecretsArePrivate() throws IOException {
        assertThat(mode("")).isEqualTo("rwx------");
        for (String file : List.of("admin-token", "api-key", "run/api-gateway.env", "run/kafka.properties")) {
            assertThat(mode(file)).as(file).isEqualTo("rw-------");
        }
    }

    @Test
    void noSecretIsAProcessArgument() throws IOException {
        for (String name : List.of("postgres", "kafka", "api-gateway", "pipeline-worker")) {
            assertThat(stack.process(name).info().commandLine().orElseThrow())
                    .doesNotContain(
                            stack.adminToken(),
                            settings.get("EARSHOT_SECRET"),
                            settings.get("QUARKUS_DATASOURCE_PASSWORD"),
                            kafkaPassword());
        }
    }

    @Test
    void postgresNeedsItsPassword() {
        assertThatThrownBy(() -> connect("wrong")).hasMessageContaining("password authentication failed");
    }

    @Test
    void postgresIsDurableOnLoopbackOnlyAndKnowsEveryAlphabet() throws SQLException {
        String query = """
                SELECT concat_ws('|', current_setting('fsync'), current_setting('synchronous_commit'),
                       current_setting('listen_addresses'), current_setting('unix_socket_directories'), lower('ЯÉ'))
                """;
        try (Connection connection = connect(settings.get("QUARKUS_DATASOURCE_PASSWORD"));
                ResultSet row = connection.createStatement().executeQuery(query)) {
            row.next();
            assertThat(row.getString(1)).isEqualTo("on|on|127.0.0.1||яé");
        }
    }

    @Test
    void kafkaNeedsItsPassword() throws Exception {
        String login = settings.get("KAFKA_SASL_JAAS_CONFIG");
        try (Admin owner = kafka(login);
                Admin stranger = kafka(login.replace(kafkaPassword(), "wrong"))) {
            assertThat(owner.describeCluster().nodes().get()).hasSize(1);
            assertThatThrownBy(() -> stranger.describeCluster().nodes().get())
                    .hasCauseInstanceOf(SaslAuthenticationException.class);
        }
    }

    private String mode(String file) throws IOException {
        return PosixFilePermissions.toString(
                Files.getPosixFilePermissions(stack.dataDir().resolve(file)));
    }

    private String kafkaPassword() throws IOException {
        return Files.readString(stack.dataDir().resolve("secrets/kafka-password"))
                .strip();
    }

    private Connection connect(String password) throws SQLException {
        return DriverManager.getConnection(
                settings.get("QUARKUS_DATASOURCE_JDBC_URL"), settings.get("QUARKUS_DATASOURCE_USERNAME"), password);
    }

    private Admin kafka(String login) {
        return Admin.create(Map.of(
                "bootstrap.servers", settings.get("KAFKA_BOOTSTRAP_SERVERS"),
                "security.protocol", settings.get("KAFKA_SECURITY_PROTOCOL"),
                "sasl.mechanism", settings.get("KAFKA_SASL_MECHANISM"),
                "sasl.jaas.config", login));
    }
}
