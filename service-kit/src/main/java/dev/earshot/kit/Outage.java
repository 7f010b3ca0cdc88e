package dev.earshot.kit;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.earshot.kit.api.ApiException;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.sqlclient.DatabaseException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Set;
import org.apache.kafka.common.errors.RetriableException;
import org.jspecify.annotations.Nullable;

/** Tells a server that is away or overloaded, which is worth waiting for, from a fault in the work itself. */
public final class Outage {
    /**
     * Connection lost, transaction rolled back, out of resources, shut down or timed out, I/O error; a standby after a
     * failover, and a transaction that was idle for too long.
     */
    private static final Set<String> SQL_STATES = Set.of("08", "40", "53", "57", "58", "25006", "25P03");

    private Outage() {}

    public static boolean caused(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ApiException refusal) {
                return refusal.status() == ApiException.UNAVAILABLE;
            }
            if (cause instanceof DatabaseException database) {
                return isPassing(database.getSqlState());
            }
            if (cause instanceof SQLException sql) {
                // A pool that has no connection to give reports no state.
                return sql.getSQLState() == null || isPassing(sql.getSQLState());
            }
            if (cause instanceof JsonProcessingException) {
                return false;
            }
            if (cause instanceof IOException
                    || cause instanceof RetriableException
                    || cause instanceof VertxException
                    || cause instanceof NoStackTraceThrowable) {
                return true;
            }
        }
        return false;
    }

    /** A statement that ran out of time may pass when the load does, or may always take too long. */
    public static boolean isTimeout(Throwable failure) {
        return failure instanceof DatabaseException database && "57014".equals(database.getSqlState());
    }

    private static boolean isPassing(@Nullable String sqlState) {
        return sqlState != null && SQL_STATES.stream().anyMatch(sqlState::startsWith);
    }
}
