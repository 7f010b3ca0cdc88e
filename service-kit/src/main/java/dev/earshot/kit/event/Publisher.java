package dev.earshot.kit.event;

import dev.earshot.contracts.event.Envelope;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Writes to Kafka. Each {@code Uni} completes once the broker has the record. */
@ApplicationScoped
public class Publisher {
    private final MutinyEmitter<String> emitter;

    /** Callers wait for their records, which is what bounds the buffer. */
    Publisher(@Channel("events") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<String> emitter) {
        this.emitter = emitter;
    }

    public Uni<Void> publish(Envelope envelope) {
        return publish(envelope.data().topic(), envelope.data().key(), envelope.toJson());
    }

    public Uni<Void> publish(String topic, String key, String envelope) {
        var address = OutgoingKafkaRecordMetadata.<String>builder()
                .withTopic(topic)
                .withKey(key)
                .build();
        return emitter.sendMessage(Message.of(envelope).addMetadata(address));
    }
}
