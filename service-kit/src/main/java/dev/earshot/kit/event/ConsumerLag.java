package dev.earshot.kit.event;

import dev.earshot.contracts.event.Topics;
import dev.earshot.kit.observe.Gauges;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** How far each of this service's consumer groups is behind. The client's own figure stands still while it is paused. */
@Singleton
class ConsumerLag {
    private static final Logger LOG = Logger.getLogger(ConsumerLag.class);

    private final KafkaClientService clients;
    private final Config config;
    private final Broker broker;
    private final Gauges gauges;

    ConsumerLag(KafkaClientService clients, Config config, Broker broker, Gauges gauges) {
        this.clients = clients;
        this.config = config;
        this.broker = broker;
        this.gauges = gauges;
    }

    @Scheduled(
            every = Gauges.EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void measure() {
        try {
            clients.getConsumerChannels().forEach(this::measureChannel);
        } catch (KafkaException away) {
            LOG.debugf("Consumer lag keeps its last value: %s", away.toString());
        }
    }

    private void measureChannel(String channel) {
        String prefix = "mp.messaging.incoming." + channel;
        String topic = config.getOptionalValue(prefix + ".topic", String.class).orElse(channel);
        String group = config.getValue(prefix + ".group.id", String.class);
        Map<TopicPartition, OffsetAndMetadata> committed =
                Broker.await(broker.admin().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
        gauges.set("earshot.consumer.lag", recordsAfter(topic, committed), "topic", topic);
        gauges.set("earshot.dead.letters", recordsAfter(Topics.deadLettersOf(topic), Map.of()), "topic", topic);
    }

    private long recordsAfter(String topic, Map<TopicPartition, OffsetAndMetadata> committed) {
        List<TopicPartition> partitions =
                Broker.await(broker.admin().describeTopics(List.of(topic)).allTopicNames()).values().stream()
                        .flatMap(found -> found.partitions().stream())
                        .map(partition -> new TopicPartition(topic, partition.partition()))
                        .toList();
        Map<TopicPartition, Long> read = offsets(partitions, OffsetSpec.earliest());
        committed.forEach((partition, position) -> read.merge(partition, position.offset(), Math::max));
        return offsets(partitions, OffsetSpec.latest()).entrySet().stream()
                .mapToLong(end -> Math.max(0, end.getValue() - read.getOrDefault(end.getKey(), 0L)))
                .sum();
    }

    private Map<TopicPartition, Long> offsets(List<TopicPartition> partitions, OffsetSpec which) {
        var question = partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> which));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        Broker.await(broker.admin().listOffsets(question).all())
                .forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }
}
