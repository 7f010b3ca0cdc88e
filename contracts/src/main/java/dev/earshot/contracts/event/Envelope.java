package dev.earshot.contracts.event;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.earshot.contracts.Json;
import java.time.Instant;
import java.util.UUID;

/** An event as it travels: {@code {id, schema_version, occurred_at, type, data}}. */
public record Envelope(
        String id,
        int schemaVersion,
        Instant occurredAt,

        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY, property = "type")
        @JsonSubTypes({
            @JsonSubTypes.Type(value = Event.RunRequested.class, name = "run_requested"),
            @JsonSubTypes.Type(value = Event.RunUpdated.class, name = "run_updated"),
            @JsonSubTypes.Type(value = Event.RunAccepted.class, name = "run_accepted"),
            @JsonSubTypes.Type(value = Event.RunEnded.class, name = "run_ended"),
            @JsonSubTypes.Type(value = Event.ContainerChanged.class, name = "container_changed")
        })
        Event data) {

    /** Adding a field keeps the version, since readers ignore what they do not know. */
    public static final int SCHEMA_VERSION = 1;

    public static Envelope of(Event event, Instant occurredAt) {
        return new Envelope(UUID.randomUUID().toString(), SCHEMA_VERSION, occurredAt, event);
    }

    public static Envelope parse(String json) {
        Envelope envelope = Json.read(json, Envelope.class);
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
