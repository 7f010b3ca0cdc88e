package dev.earshot.gateway.replay;

import dev.earshot.kit.Outage;
import dev.earshot.kit.event.Broker;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.jboss.logging.Logger;

/** Works through the replays on a thread of its own. It reads beside the live consumers, and moves none of their offsets. */
@Singleton
class ReplayRunner {
    private static final Logger LOG = Logger.getLogger(ReplayRunner.class);
    private static final Duration SAVE_EVERY = Duration.ofMillis(500);
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Replays replays;
    private final Recipients recipients;
    private final Broker broker;
    private final Clock clock;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "replays"));

    ReplayRunner(Replays replays, Recipients recipients, Broker broker, Clock clock) {
        this.replays = replays;
        this.recipients = recipients;
        this.broker = broker;
        this.clock = clock;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // takeTurn throws nothing
    void start(@Observes StartupEvent started) {
        thread.scheduleWithFixedDelay(this::takeTurn, 1, 1, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent stopping) {
        thread.shutdownNow();
    }

    private void takeTurn() {
        try {
            Recipients.await(replays.claim()).ifPresent(this::work);
        } catch (RuntimeException failure) {
            LOG.log(Outage.caused(failure) ? Logger.Level.DEBUG : Logger.Level.WARN, "Replays are put off", failure);
        }
    }

    private void work(Replay replay) {
        try (KafkaConsumer<byte[], byte[]> consumer = broker.reader()) {
            if (deliverRest(replay, consumer)) {
                Recipients.await(
                        recipients.haveFinished(replay.topic())
                                ? replays.complete(replay)
                                : replays.failIfStuckFor(
                                        replay, PATIENCE, "Its erasures are recorded, but not all carried out yet."));
            }
        } catch (RuntimeException failure) {
            if (!thread.isShutdown()) {
                LOG.warnf("Replay %s is held up, and goes on shortly: %s", replay.id(), failure.toString());
                String error =
                        "It got no further for %d minutes: %s".formatted(PATIENCE.toMinutes(), failure.getMessage());
                Recipients.await(replays.failIfStuckFor(replay, PATIENCE, error));
            }
        }
    }

    /** False when another copy has taken over. */
    private boolean deliverRest(Replay replay, KafkaConsumer<byte[], byte[]> consumer) {
        Replay.Progress progress =
                Objects.requireNonNullElseGet(replay.progress(), () -> SpanReader.startOf(consumer, replay));
        var span = new SpanReader(consumer, replay.topic().name(), progress);
        Instant nextSave = Instant.MIN;
        for (var next = span.next(); next.isPresent(); next = span.next()) {
            if (clock.instant().isAfter(nextSave)) {
                if (!Recipients.await(replays.save(replay, progress))) {
                    return false;
                }
                nextSave = clock.instant().plus(SAVE_EVERY);
            }
            ConsumerRecord<byte[], byte[]> record = next.get();
            progress = progress.after(record.partition(), record.offset(), recipients.deliver(replay.topic(), record));
        }
        return Recipients.await(replays.save(replay, progress));
    }
}
