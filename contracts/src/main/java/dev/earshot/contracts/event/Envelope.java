package dev.earshot.contracts.event;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.earshot.contracts.Json;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An event as it travels: {@code {id, schema_version, occurred_at, traceparent, type, data}}.
 *
 * @param traceparent the W3C trace context in which it occurred; null unless tracing is on
 */
public record Envelope(
        String id,
        int schemaVersion,
        Instant occurredAt,
        @Nullable String traceparent,

        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY, property = "type")
        @JsonSubTypes({
            @JsonSubTypes.Type(value = Event.RunRequested.class, name = "run_requested"),
            @JsonSubTypes.Type(value = Event.RunUpdated.class, name = "run_updated"),
            @JsonSubTypes.Type(value = Event.RunAccepted.class, name = "run_accepted"),
            @JsonSubTypes.Type(value = Event.RunEnded.class, name = "run_ended"),
            @JsonSubTypes.Type(value = Event.ContainerChanged.class, name = "container_changed"),
            @JsonSubTypes.Type(value = Event.PersonErased.class, name = "person_erased")
        })
        Event data) {

    /** Adding a field keeps the version, since readers ignore what they do not know. */
    public static final int SCHEMA_VERSION = 1;

    public Envelope(String id, int schemaVersion, Instant occurredAt, Event data) {
        this(id, schemaVersion, occurredAt, null, data);
    }

    public static Envelope of(Event event, Instant occurredAt) {
        return of(event, occurredAt, null);
    }

    public static Envelope of(Event event, Instant occurredAt, @Nullable String traceparent) {
        return new Envelope(UUID.randomUUID().toString(), SCHEMA_VERSION, occurredAt, traceparent, event);
    }

    public static Envelope parse(String json) {
        return checked(Json.read(json, Envelope.class));
    }

    public static Envelope parse(byte[] json) {
        return checked(Json.read(json, Envelope.class));
    }

    private static Envelope checked(@Nullable Envelope envelope) {
        if (envelope == null || envelope.data() == null) {
            throw new IllegalArgumentException("The record holds no event");
        }
        if (envelope.schemaVersion() != SCHEMA_VERSION) {
            throw new IllegalArgumentException("Event " + envelope.id() + " has schema version "
                    + envelope.schemaVersion() + ", which is unknown");
        }
        return envelope;
    }

    public String toJson() {
        return Json.write(this);
    }
}
