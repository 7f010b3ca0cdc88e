package dev.earshot.gateway.replay;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/**
 * Reads a span of a topic with its partitions merged by time. The order matters across runs: a backfill's results, or a
 * pattern, must come after the posts that they are about.
 */
final class SpanReader {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final int MAX_EMPTY_POLLS = 100;

    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Map<TopicPartition, Long> ends = new HashMap<>();
    private final Map<TopicPartition, ConsumerRecord<byte[], byte[]>> heads = new HashMap<>();

    SpanReader(KafkaConsumer<byte[], byte[]> consumer, String topic, Replay.Progress from) {
        this.consumer = consumer;
        from.end().forEach((partition, end) -> ends.put(new TopicPartition(topic, partition), end));
        consumer.assign(ends.keySet());
        from.next().forEach((partition, next) -> consumer.seek(new TopicPartition(topic, partition), next));
    }

    /** Fixes the span's offsets, so that it ends although live traffic goes on. */
    static Replay.Progress startOf(KafkaConsumer<byte[], byte[]> consumer, Replay replay) {
        List<TopicPartition> partitions = consumer.partitionsFor(replay.topic().name()).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList();
        if (partitions.isEmpty()) {
            throw new TimeoutException("Kafka has no topic " + replay.topic().name());
        }
        consumer.assign(partitions);
        Map<TopicPartition, Long> latest = consumer.endOffsets(partitions);
        Instant to = replay.to();
        Map<Integer, Long> next = offsetsAt(consumer, latest, replay.from().toEpochMilli());
        Map<Integer, Long> end = offsetsAt(consumer, latest, to == null ? Long.MAX_VALUE : to.toEpochMilli() + 1);
        long total = end.keySet().stream()
                .mapToLong(partition -> Math.max(0, end.getOrDefault(partition, 0L) - next.getOrDefault(partition, 0L)))
                .sum();
        return new Replay.Progress(next, end, total, 0, 0);
    }

    /** Empty at the end of the span. */
    Optional<ConsumerRecord<byte[], byte[]>> next() {
        fillHeads();
        return heads.entrySet().stream()
                .min(Comparator.comparingLong(head -> head.getValue().timestamp()))
                .map(first -> heads.remove(first.getKey()));
    }

    private void fillHeads() {
        int emptyPolls = 0;
        for (List<TopicPartition> wanted = unread(); !wanted.isEmpty(); wanted = unread()) {
            consumer.pause(ends.keySet());
            consumer.resume(wanted);
            var records = consumer.poll(POLL);
            records.forEach(this::keep);
            if (records.isEmpty() && ++emptyPolls == MAX_EMPTY_POLLS) {
                throw new TimeoutException("Kafka gives no more of the topic");
            }
        }
    }

    private void keep(ConsumerRecord<byte[], byte[]> record) {
        var partition = new TopicPartition(record.topic(), record.partition());
        if (record.offset() < ends.getOrDefault(partition, 0L)) {
            heads.put(partition, record);
        }
    }

    private List<TopicPartition> unread() {
        return ends.entrySet().stream()
                .filter(end -> !heads.containsKey(end.getKey()) && consumer.position(end.getKey()) < end.getValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Map<Integer, Long> offsetsAt(
            KafkaConsumer<byte[], byte[]> consumer, Map<TopicPartition, Long> latest, long millis) {
        Map<TopicPartition, OffsetAndTimestamp> found = consumer.offsetsForTimes(
                latest.keySet().stream().collect(Collectors.toMap(partition -> partition, partition -> millis)));
        Map<Integer, Long> offsets = new HashMap<>();
        latest.forEach((partition, end) -> {
            OffsetAndTimestamp first = found.get(partition);
            offsets.put(partition.partition(), first == null ? end : Math.min(end, first.offset()));
        });
        return offsets;
    }
}
