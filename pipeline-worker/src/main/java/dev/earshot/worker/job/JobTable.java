package dev.earshot.worker.job;

import dev.earshot.contracts.internal.JobCensus;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.kit.observe.Gauges;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** The questions about the queue that db-scheduler has no call for. */
@Singleton
class JobTable {
    static final String TASK = "run";

    private static final Logger LOG = Logger.getLogger(JobTable.class);

    private final Database database;
    private final Gauges gauges;

    private record Depth(long running, long waiting, long postponed, long longestWait) {}

    JobTable(Database database, Gauges gauges) {
        this.database = database;
        this.gauges = gauges;
    }

    /** A request that arrives twice is one job. */
    static String idOf(RunRef run, int attempt) {
        return run.accountId() + "/" + run.runId() + "/" + attempt;
    }

    int countOf(String accountId) {
        return countBetween(accountId + "/", accountId + "/~");
    }

    /** The account's jobs for earlier runs. Ids sort by the second in which they were made. */
    int countAhead(RunRef run) {
        return countBetween(run.accountId() + "/", run.accountId() + "/" + run.runId());
    }

    private int countBetween(String low, String high) {
        return database.query(
                        "SELECT count(*) FROM job WHERE task_name = ? AND task_instance BETWEEN ? AND ?",
                        row -> row.getInt(1),
                        TASK,
                        low,
                        high)
                .get(0);
    }

    JobCensus.Answer census(JobCensus question) {
        String[] ids = question.attempts().stream()
                .map(attempt -> idOf(attempt.run(), attempt.number()))
                .toArray(String[]::new);
        var jobs = database.query(
                "SELECT split_part(task_instance, '/', 2), picked FROM job WHERE task_name = ? AND task_instance = ANY (?)",
                row -> Map.entry(
                        row.getString(1), row.getBoolean(2) ? JobCensus.State.RUNNING : JobCensus.State.WAITING),
                TASK,
                ids);
        return new JobCensus.Answer(jobs.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Lets other workers have, at once, the jobs that a stopping one could not interrupt. They count as lost. */
    void handBack(String worker) {
        database.update("""
                UPDATE job SET picked = false, picked_by = NULL, consecutive_failures = 1, version = version + 1
                WHERE picked AND picked_by = ?""", worker);
    }

    @Scheduled(
            every = Gauges.EVERY,
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void measure() {
        try {
            Depth depth = depth();
            gauges.set("earshot.jobs", depth.running(), "state", "running");
            gauges.set("earshot.jobs", depth.waiting(), "state", "waiting");
            gauges.set("earshot.jobs", depth.postponed(), "state", "postponed");
            gauges.set("earshot.jobs.longest.wait.seconds", depth.longestWait());
        } catch (Postponed away) {
            LOG.debugf("The queue's figures keep their last values: %s", away.getMessage());
        }
    }

    private Depth depth() {
        return database.query("""
                SELECT count(*) FILTER (WHERE picked),
                       count(*) FILTER (WHERE NOT picked AND execution_time <= now()),
                       count(*) FILTER (WHERE NOT picked AND execution_time > now()),
                       greatest(extract(epoch FROM now() - min(execution_time) FILTER (WHERE NOT picked)), 0)::bigint
                FROM job""", row -> new Depth(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)))
                .get(0);
    }
}
