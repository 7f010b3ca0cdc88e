package dev.earshot.kit.run;

import dev.earshot.contracts.run.RunOwner;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.unchecked.Unchecked;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Creates an owner's topics where they are missing. It works in the background, so a service starts without Kafka. */
@Singleton
class TopicSetup {
    private static final Logger LOG = Logger.getLogger(TopicSetup.class);
    private static final String DEAD_LETTERS = "-dead-letters";
    private static final int MAX_RECORD_BYTES = 32 << 20;

    private final Map<String, Object> broker;
    private final RunOwner owner;
    private final int partitions;
    private final Duration retention;

    TopicSetup(
            @Identifier("default-kafka-broker") Map<String, Object> broker,
            Ownership ownership,
            @ConfigProperty(name = "earshot.topics.partitions") int partitions,
            @ConfigProperty(name = "earshot.topics.retention") Duration retention) {
        this.broker = new HashMap<>(broker);
        this.broker.keySet().removeIf(name -> !AdminClientConfig.configNames().contains(name));
        this.owner = ownership.owner();
        this.partitions = partitions;
        this.retention = retention;
    }

    void start(@Observes StartupEvent started) {
        Uni.createFrom()
                .item(Unchecked.supplier(this::createMissing))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .onFailure()
                .invoke(failure ->
                        LOG.warnf("Cannot create the topics yet, and will try again: %s", failure.toString()))
                .onFailure()
                .retry()
                .withBackOff(Duration.ofSeconds(1), Duration.ofSeconds(30))
                .indefinitely()
                .subscribe()
                .with(created -> LOG.infof("The topics are in place; %d were new", created));
    }

    private int createMissing() throws ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(broker)) {
            Set<String> existing = admin.listTopics().names().get();
            List<NewTopic> missing = Stream.of(owner.requestedTopic(), owner.updatesTopic(), owner.changesTopic())
                    .flatMap(name -> Stream.of(topic(name, partitions), topic(name + DEAD_LETTERS, 1)))
                    .filter(topic -> !existing.contains(topic.name()))
                    .toList();
            for (KafkaFuture<Void> creation :
                    admin.createTopics(missing).values().values()) {
                awaitUnlessAnotherCopyWasFirst(creation);
            }
            return missing.size();
        }
    }

    private static void awaitUnlessAnotherCopyWasFirst(KafkaFuture<Void> creation)
            throws ExecutionException, InterruptedException {
        try {
            creation.get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    private NewTopic topic(String name, int partitionCount) {
        return new NewTopic(name, Optional.of(partitionCount), Optional.empty())
                .configs(Map.of(
                        TopicConfig.RETENTION_MS_CONFIG, String.valueOf(retention.toMillis()),
                        TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(MAX_RECORD_BYTES)));
    }
}
