package dev.earshot.gateway.replay;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.internal.Replayed;
import dev.earshot.gateway.credit.Settlement;
import dev.earshot.kit.Ids;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Hands a replayed record to those who read its topic. Its calls block, and what is worth another try is thrown. */
@Singleton
class Recipients {
    private static final Logger LOG = Logger.getLogger(Recipients.class);

    private final Peers peers;
    private final Settlement settlement;
    private final Pool pool;

    Recipients(Peers peers, Settlement settlement, Pool pool) {
        this.peers = peers;
        this.settlement = settlement;
        this.pool = pool;
    }

    /**
     * False when the record is of no use. That includes one of an account that a restore has taken away: its data could
     * be neither read nor deleted.
     */
    boolean deliver(ReplayTopic topic, ConsumerRecord<byte[], byte[]> record) {
        Optional<String> account = accountIn(record.value()).filter(this::exists);
        try {
            account.ifPresent(id -> deliver(topic, id, record.value()));
            return account.isPresent();
        } catch (ApiException failure) {
            if (!isUnusable(topic, failure)) {
                throw failure;
            }
            LOG.warnf(
                    "The replay skips record %d of %s-%d: %s",
                    record.offset(), record.topic(), record.partition(), failure.getMessage());
            return false;
        }
    }

    /** An erasure is recorded at once, and carried out in the background. */
    boolean haveFinished(ReplayTopic topic) {
        return topic.kind() != ReplayTopic.Kind.ERASURES
                || ownersOf(topic).stream()
                        .allMatch(owner ->
                                await(owner.get(Caller.INSTALLATION, Replayed.PENDING_ERASURES, Long.class)) == 0);
    }

    static <T> T await(Uni<T> call) {
        return call.await().indefinitely();
    }

    /** Results that cannot be stored failed their run when they first came. A deletion or an erasure must never be passed over. */
    private static boolean isUnusable(ReplayTopic topic, ApiException refusal) {
        return refusal.status() == 422
                || (refusal.status() == 500 && (topic.deadLetters() || topic.kind() == ReplayTopic.Kind.UPDATES));
    }

    private void deliver(ReplayTopic topic, String accountId, byte[] record) {
        String path = topic.deadLetters() ? Replayed.DEAD_LETTERS : Replayed.EVENTS;
        for (Peer reader : topic.kind() == ReplayTopic.Kind.REQUESTS ? List.of(peers.workers()) : ownersOf(topic)) {
            await(reader.postBytes(accountId, path, record));
        }
        if (topic.kind() == ReplayTopic.Kind.CHANGES) {
            await(settlement.replay(new String(record, StandardCharsets.UTF_8)));
        }
    }

    private List<Peer> ownersOf(ReplayTopic topic) {
        Stream<Peer> others = topic.kind() == ReplayTopic.Kind.ERASURES ? Stream.of(peers.research()) : Stream.empty();
        return Stream.concat(topic.owners().stream().map(peers::owner), others).toList();
    }

    private boolean exists(String accountId) {
        return Ids.isWellFormed(accountId)
                && await(Sql.of("SELECT EXISTS (SELECT FROM account WHERE id = ?)", accountId)
                        .one(pool, row -> row.getBoolean(0)));
    }

    /** Every event names its account before any results, which can be too large to parse here. */
    private static Optional<String> accountIn(byte @Nullable [] record) {
        try (JsonParser json = Json.MAPPER.createParser(record == null ? new byte[0] : record)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.VALUE_STRING && "account_id".equals(json.currentName())) {
                    return Optional.of(json.getText());
                }
            }
            return Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }
}
