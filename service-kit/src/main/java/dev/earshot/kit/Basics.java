package dev.earshot.kit;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.earshot.contracts.Json;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

/** The clock and the JSON dialect of every service. */
@Singleton
class Basics implements ObjectMapperCustomizer {
    @Produces
    @Singleton
    Clock clock() {
        return new MicrosecondClock(Clock.systemUTC());
    }

    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
    }
}
