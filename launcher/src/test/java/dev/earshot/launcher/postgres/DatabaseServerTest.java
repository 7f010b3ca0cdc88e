package dev.earshot.launcher.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseServerTest {
    @Test
    void eachServiceGetsTheServersAddressAndParametersWithItsOwnDatabase() {
        DatabaseServer server = DatabaseServer.parse("postgresql://me:a+b@c@db_1:6432/main?sslmode=require");

        assertThat(server).isEqualTo(new DatabaseServer("db_1:6432", "me", "a+b@c", "main", "?sslmode=require"));
        assertThat(server.jdbcUrl("earshot_worker"))
                .isEqualTo("jdbc:postgresql://db_1:6432/earshot_worker?sslmode=require");
    }

    @Test
    void portPasswordAndDatabaseMayBeLeftOut() {
        assertThat(DatabaseServer.parse("postgres://me@[::1]"))
                .isEqualTo(new DatabaseServer("[::1]:5432", "me", "", "postgres", ""));
    }

    @Property(seed = "1")
    void anyPasswordSurvivesPercentEncoding(@ForAll String password) {
        String encoded = URLEncoder.encode(password, StandardCharsets.UTF_8).replace("+", "%20");

        assertThat(DatabaseServer.parse("postgresql://me:" + encoded + "@db/main")
                        .password())
                .isEqualTo(password);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mysql://me:hunter2@db/main", "postgresql://db/main", "postgresql://me:hunter2%@db/main"})
    void aBadAddressIsRefusedWithoutShowingThePassword(String url) {
        assertThatThrownBy(() -> DatabaseServer.parse(url))
                .hasMessageContaining("EARSHOT_DATABASE_URL")
                .hasMessageNotContaining("hunter2");
    }
}
