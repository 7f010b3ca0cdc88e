package dev.earshot.system;

import dev.earshot.contracts.event.Envelope;
import dev.earshot.contracts.event.Event;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The shared stack's broker, for tests that play the part of a worker. */
final class Kafka {
    private Kafka() {}

    static void publish(Event... events) {
        for (Event event : events) {
            publish(
                    event.topic(),
                    event.key(),
                    Envelope.of(event, Instant.now()).toJson());
        }
    }

    static void publish(String topic, String key, String value) {
        try (var producer = new KafkaProducer<>(settings(), new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(topic, key, value));
        }
    }

    /** What a topic with one partition holds. */
    static List<String> read(String topic) {
        try (var consumer = new KafkaConsumer<>(settings(), new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(List.of(new TopicPartition(topic, 0)));
            consumer.seekToBeginning(consumer.assignment());
            List<String> values = new ArrayList<>();
            consumer.poll(Duration.ofSeconds(2)).forEach(record -> values.add(record.value()));
            return values;
        }
    }

    private static Map<String, Object> settings() {
        Map<String, String> service = Earshot.stack().settingsOf("pipeline-worker");
        return Map.of(
                "bootstrap.servers", service.get("KAFKA_BOOTSTRAP_SERVERS"),
                "security.protocol", service.get("KAFKA_SECURITY_PROTOCOL"),
                "sasl.mechanism", service.get("KAFKA_SASL_MECHANISM"),
                "sasl.jaas.config", service.get("KAFKA_SASL_JAAS_CONFIG"));
    }
}
