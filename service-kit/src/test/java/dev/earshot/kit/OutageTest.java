package dev.earshot.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.earshot.contracts.event.Envelope;
import dev.earshot.kit.api.ApiException;
import io.vertx.pgclient.PgException;
import java.net.ConnectException;
import java.sql.SQLException;
import java.util.List;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.Test;

class OutageTest {
    @Test
    void aServerThatIsAwayIsAnOutage() {
        assertThat(List.of(
                        new IllegalStateException(new ConnectException()),
                        new PgException("shutting down", "FATAL", "57P01", null),
                        new SQLException("no connection in the pool"),
                        new TimeoutException("Expiring 1 record"),
                        ApiException.unavailable("dataset-service")))
                .allMatch(Outage::caused);
    }

    @Test
    void aFaultInTheWorkIsNot() {
        assertThat(List.of(
                        new PgException("index row too large", "ERROR", "54000", null),
                        new NullPointerException(),
                        ApiException.noSuchRoute()))
                .noneMatch(Outage::caused);
        assertThatThrownBy(() -> Envelope.parse("{")).matches(failure -> !Outage.caused(failure));
    }
}
