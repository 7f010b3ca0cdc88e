package dev.earshot.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;

class MicrosecondClockTest {
    @Test
    void itTellsTheTimeInMicrosecondsAndInMilliseconds() {
        Clock clock = new MicrosecondClock(Clock.fixed(Instant.ofEpochSecond(1, 123_456_789), ZoneOffset.UTC));

        assertThat(clock.instant()).isEqualTo(Instant.ofEpochSecond(1, 123_456_000));
        assertThat(clock.millis()).isEqualTo(1123);
    }
}
