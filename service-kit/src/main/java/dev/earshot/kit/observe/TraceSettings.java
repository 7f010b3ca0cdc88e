package dev.earshot.kit.observe;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Turns tracing on when {@code EARSHOT_TRACES_ENDPOINT} is set. Left alone, Quarkus would send to a default address. */
public final class TraceSettings implements ConfigSourceFactory {
    /** Over the defaults in microprofile-config.properties, and under anything that the operator sets. */
    private static final int ORDINAL = 150;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        String endpoint = context.getValue("earshot.traces-endpoint").getValue();
        if (endpoint == null || endpoint.isBlank()) {
            return List.of();
        }
        var settings = Map.of("quarkus.otel.sdk.disabled", "false", "quarkus.otel.exporter.otlp.endpoint", endpoint);
        return List.of(new PropertiesConfigSource(settings, "traces", ORDINAL));
    }
}
