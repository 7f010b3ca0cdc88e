package dev.earshot.kit;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.earshot.contracts.Json;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** The clock and the JSON dialect of every service. */
@Singleton
class Basics implements ObjectMapperCustomizer {
    /** Ticks in microseconds, as PostgreSQL does, so that a time reads back as it was written. */
    @Produces
    @Singleton
    Clock clock() {
        return Clock.tick(Clock.systemUTC(), Duration.of(1, ChronoUnit.MICROS));
    }

    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
    }
}
