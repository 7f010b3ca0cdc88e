package dev.earshot.kit.outbox;

import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;

/** Makes up, from PostgreSQL, for what a topic held before Kafka lost it. */
public interface TopicRepair {
    /** Called once for each topic that was made anew, whether or not it is this repair's concern. */
    Uni<Void> repair(SqlConnection transaction, String topic);
}
