package dev.earshot.worker.job;

import com.github.kagkarlsson.scheduler.task.DeadExecutionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/**
 * Takes a job for lost only when two checks in a row find the same old heartbeat. Just after an outage of the database
 * every job looks dead, and a live one beats again before the second check.
 */
final class MissedHeartbeats implements DeadExecutionHandler<Assignment> {
    private final Duration checkEvery;
    private final Clock clock;
    private final Map<Beat, Instant> suspected = new HashMap<>();

    private record Beat(String job, Instant at) {}

    MissedHeartbeats(Duration checkEvery, Clock clock) {
        this.checkEvery = checkEvery;
        this.clock = clock;
    }

    @Override
    public synchronized void deadExecution(ExecutionComplete dead, ExecutionOperations<Assignment> operations) {
        Instant now = clock.instant();
        // With a check missing in between, the database may have been away again.
        suspected
                .values()
                .removeIf(since ->
                        since.plus(checkEvery.multipliedBy(3).dividedBy(2)).isBefore(now));
        var beat = new Beat(dead.getExecution().getId(), dead.getExecution().lastHeartbeat);
        if (suspected.putIfAbsent(beat, now) != null) {
            operations.reschedule(dead, now);
        }
    }
}
