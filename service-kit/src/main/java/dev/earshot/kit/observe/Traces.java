package dev.earshot.kit.observe;

import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries a trace through the outbox, Kafka and the job queue, as the W3C {@code traceparent} in an event's envelope. */
@Singleton
public class Traces {
    private static final String TRACEPARENT = "traceparent";

    private final Tracer tracer;

    Traces(OpenTelemetry telemetry) {
        this.tracer = telemetry.getTracer("earshot");
    }

    /** A span that is current until it is closed. */
    public record Open(Span span, Scope scope) implements AutoCloseable {
        public void failed() {
            span.setStatus(StatusCode.ERROR);
        }

        @Override
        public void close() {
            scope.close();
            span.end();
        }
    }

    /** Null outside a trace. */
    public static @Nullable String current() {
        Map<String, String> fields = new HashMap<>();
        W3CTraceContextPropagator.getInstance().inject(Context.current(), fields, Map::put);
        return fields.get(TRACEPARENT);
    }

    @SuppressWarnings("MustBeClosedChecker") // closing the result closes the scope
    public Open resume(@Nullable String traceparent, String name) {
        Context parent = W3CTraceContextPropagator.getInstance().extract(Context.root(), traceparent, new Parent());
        Span span = tracer.spanBuilder(name)
                .setParent(parent)
                .setSpanKind(SpanKind.CONSUMER)
                .startSpan();
        return new Open(span, span.makeCurrent());
    }

    private static final class Parent implements TextMapGetter<String> {
        @Override
        public Iterable<String> keys(String traceparent) {
            return List.of(TRACEPARENT);
        }

        @Override
        public @Nullable String get(@Nullable String traceparent, String field) {
            return field.equals(TRACEPARENT) ? traceparent : null;
        }
    }
}
