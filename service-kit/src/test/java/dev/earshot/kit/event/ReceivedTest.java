package dev.earshot.kit.event;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.earshot.contracts.event.Envelope;
import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.post.Source;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.NullSource;

class ReceivedTest {
    private static final Received.Reader READER = new Received.Reader();

    @Test
    void readsAnEvent() {
        Instant now = Instant.parse("2026-01-01T00:00:00Z");
        Envelope sent = Envelope.of(new Event.PersonErased("acc_é😀", Source.REDDIT, "1:ab", now), now);

        assertThat(Received.envelopeOf(READER.deserialize("topic", sent.toJson().getBytes(UTF_8))))
                .isEqualTo(sent);
    }

    @ParameterizedTest
    @NullSource
    @MethodSource("noEvents")
    void leavesWhatIsNoEventToTheHandlerAndKeepsItsBytes(byte[] value) {
        Received received = READER.deserialize("topic", value);

        assertThatIllegalArgumentException().isThrownBy(() -> Received.envelopeOf(received));
        assertThat(new Received.Writer().serialize("dead-letters", received)).isEqualTo(value);
    }

    static Stream<byte[]> noEvents() {
        return Stream.of(
                "null".getBytes(UTF_8),
                "{\"type\": \"unknown\", \"data\": {}}".getBytes(UTF_8),
                new byte[] {'"', (byte) 0xFF, '"'},
                new byte[] {0, 0, (byte) 0xFF, (byte) 0xFE});
    }
}
