package dev.earshot.kit.event;

import dev.earshot.contracts.event.Envelope;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * A record's value, read on the consumer's thread while the record before it is still being handled. Its bytes are kept
 * for the dead-letter topic. For a record without a value, Kafka gives null in its place.
 */
public final class Received {
    private final byte[] bytes;
    private final Reading reading;

    private sealed interface Reading {
        record Whole(Envelope envelope) implements Reading {}

        record Broken(IllegalArgumentException fault) implements Reading {}
    }

    private Received(byte[] bytes) {
        this.bytes = bytes;
        this.reading = read(bytes);
    }

    /** Throws an {@link IllegalArgumentException} if the value is no event that this version can read. */
    static Envelope envelopeOf(@Nullable Received value) {
        Reading reading = value == null ? read(new byte[0]) : value.reading;
        if (reading instanceof Reading.Broken broken) {
            throw broken.fault();
        }
        return ((Reading.Whole) reading).envelope();
    }

    private static Reading read(byte[] bytes) {
        try {
            return new Reading.Whole(Envelope.parse(bytes));
        } catch (IllegalArgumentException fault) {
            return new Reading.Broken(fault);
        }
    }

    /** Never fails: what cannot be read is the handler's to refuse. */
    public static final class Reader implements Deserializer<Received> {
        @Override
        public @Nullable Received deserialize(String topic, byte @Nullable [] bytes) {
            return bytes == null ? null : new Received(bytes);
        }
    }

    public static final class Writer implements Serializer<Received> {
        @Override
        public byte @Nullable [] serialize(String topic, @Nullable Received value) {
            return value == null ? null : value.bytes;
        }
    }
}
