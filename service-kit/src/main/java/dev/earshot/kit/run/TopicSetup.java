package dev.earshot.kit.run;

import dev.earshot.contracts.event.Topics;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.kit.Chores;
import dev.earshot.kit.Steps;
import dev.earshot.kit.event.Broker;
import dev.earshot.kit.outbox.Outbox;
import dev.earshot.kit.outbox.TopicRepair;
import dev.earshot.kit.sql.Sql;
import io.quarkus.arc.All;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Keeps an owner's topics in place, in the background, so a service starts without Kafka. When one turns out to have
 * been made anew, what it held is lost, and the repairs run.
 */
@Singleton
class TopicSetup {
    private static final Logger LOG = Logger.getLogger(TopicSetup.class);
    private static final int MAX_RECORD_BYTES = 32 << 20;

    /** A single broker then keeps what it has acknowledged through a power cut. For topics with few, small events. */
    private static final Map<String, String> FLUSHED = Map.of(TopicConfig.FLUSH_MESSAGES_INTERVAL_CONFIG, "1");

    private static final Map<String, String> PERMANENT = Map.of(
            TopicConfig.CLEANUP_POLICY_CONFIG,
            TopicConfig.CLEANUP_POLICY_COMPACT,
            TopicConfig.RETENTION_MS_CONFIG,
            "-1");

    private final Broker broker;
    private final Outbox outbox;
    private final List<TopicRepair> repairs;
    private final Duration retention;
    private final List<NewTopic> topics;
    private volatile Map<String, String> recorded = Map.of();

    TopicSetup(
            Broker broker,
            Outbox outbox,
            @All List<TopicRepair> repairs,
            Ownership ownership,
            @ConfigProperty(name = "earshot.topics.partitions") int partitions,
            @ConfigProperty(name = "earshot.topics.retention") Duration retention) {
        this.broker = broker;
        this.outbox = outbox;
        this.repairs = repairs;
        this.retention = retention;
        RunOwner owner = ownership.owner();
        this.topics = Stream.of(
                        topic(owner.requestedTopic(), partitions, List.of()),
                        topic(owner.updatesTopic(), partitions, List.of()),
                        topic(owner.changesTopic(), partitions, List.of(FLUSHED)),
                        topic(Topics.ERASURES, 1, List.of(FLUSHED, PERMANENT)))
                .flatMap(topic -> Stream.of(topic, topic(Topics.deadLettersOf(topic.name()), 1, List.of())))
                .toList();
    }

    @Scheduled(
            every = "2s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void check() {
        try {
            Map<String, String> ids = idsOfAll(broker.admin());
            if (!ids.equals(recorded)) {
                Chores.run("Checking the topics", record(ids)).await().indefinitely();
            }
        } catch (KafkaException away) {
            LOG.warnf("Cannot check the topics, and will try again: %s", away.toString());
        }
    }

    /** Those that it has to create are in the next answer. */
    private Map<String, String> idsOfAll(Admin admin) {
        Map<String, String> ids = new TreeMap<>();
        Broker.await(admin.listTopics().listings())
                .forEach(topic -> ids.put(topic.name(), topic.topicId().toString()));
        ids.keySet().retainAll(topics.stream().map(NewTopic::name).toList());
        List<NewTopic> missing =
                topics.stream().filter(topic -> !ids.containsKey(topic.name())).toList();
        if (!missing.isEmpty()) {
            admin.createTopics(missing).values().values().forEach(TopicSetup::awaitUnlessAnotherCopyWasFirst);
        }
        return ids;
    }

    private Uni<Void> record(Map<String, String> ids) {
        return Steps.each(ids.keySet(), name -> outbox.transaction(transaction -> record(transaction, name, ids)))
                .invoke(() -> recorded = ids);
    }

    private Uni<Void> record(SqlConnection transaction, String name, Map<String, String> ids) {
        String id = ids.get(name);
        return Sql.of("INSERT INTO topic (name, id) VALUES (?, ?) ON CONFLICT DO NOTHING", name, id)
                .run(transaction)
                .chain(() -> Sql.of("UPDATE topic SET id = ? WHERE name = ? AND id <> ?", id, name, id)
                        .update(transaction))
                .chain(changed -> changed == 0 ? Uni.createFrom().voidItem() : repair(transaction, name));
    }

    private Uni<Void> repair(SqlConnection transaction, String name) {
        LOG.warnf("Kafka has lost the topic %s. What PostgreSQL knows of it is made good", name);
        return Steps.each(repairs, each -> each.repair(transaction, name));
    }

    private static void awaitUnlessAnotherCopyWasFirst(KafkaFuture<Void> creation) {
        try {
            Broker.await(creation);
        } catch (TopicExistsException e) {
            LOG.debug(e.getMessage());
        }
    }

    private NewTopic topic(String name, int partitions, List<Map<String, String>> traits) {
        Map<String, String> settings = new HashMap<>(Map.of(
                TopicConfig.RETENTION_MS_CONFIG, String.valueOf(retention.toMillis()),
                TopicConfig.SEGMENT_MS_CONFIG, String.valueOf(Duration.ofDays(1).toMillis()),
                TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(MAX_RECORD_BYTES)));
        traits.forEach(settings::putAll);
        return new NewTopic(name, Optional.of(partitions), Optional.empty()).configs(settings);
    }
}
