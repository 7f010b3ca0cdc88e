package dev.earshot.kit.observe;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Figures that are read on a timer, because a scrape must not wait for PostgreSQL or Kafka. */
@Singleton
public class Gauges {
    public static final String EVERY = "10s";

    private final MeterRegistry registry;
    private final Map<Series, AtomicLong> values = new ConcurrentHashMap<>();

    private record Series(String name, Tags tags) {}

    Gauges(MeterRegistry registry) {
        this.registry = registry;
    }

    /** The tags are names and values in turn. */
    public void set(String name, long value, String... tags) {
        values.computeIfAbsent(new Series(name, Tags.of(tags)), this::register).set(value);
    }

    private AtomicLong register(Series series) {
        var value = new AtomicLong();
        registry.gauge(series.name(), series.tags(), value);
        return value;
    }
}
