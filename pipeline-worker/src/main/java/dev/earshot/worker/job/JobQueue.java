package dev.earshot.worker.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.serializer.JacksonSerializer;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.event.Event.RunRequested;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The durable queue of jobs, shared by all workers. A job whose worker stops sending heartbeats goes to another. */
@Singleton
class JobQueue {
    private static final String TASK = "run";
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int HEARTBEATS_MISSED_BY_THE_DEAD = 5;
    private static final Duration RETRY = Duration.ofSeconds(5);

    private final DataSource database;
    private final JobRunner runner;
    private final Clock clock;
    private final Task<Assignment> task;
    private final Scheduler scheduler;

    JobQueue(
            DataSource database,
            JobRunner runner,
            Clock clock,
            @ConfigProperty(name = "earshot.concurrent-jobs") int threads) {
        this.database = database;
        this.runner = runner;
        this.clock = clock;
        this.task = Tasks.custom(TASK, Assignment.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecutionRevive()
                .execute(this::execute);
        this.scheduler = Scheduler.create(database, task)
                .tableName("job")
                .schedulerName(new SchedulerName.Fixed("worker-" + UUID.randomUUID()))
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .serializer(new JacksonSerializer(Json.MAPPER))
                .threads(threads)
                .pollUsingLockAndFetch(0.5, 1)
                .pollingInterval(POLL)
                .enableImmediateExecution()
                .enablePriority()
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(HEARTBEATS_MISSED_BY_THE_DEAD)
                .shutdownMaxWait(Duration.ofSeconds(2))
                .build();
    }

    void start(@Observes StartupEvent started) {
        scheduler.start();
    }

    void stop(@Observes ShutdownEvent stopping) {
        scheduler.stop();
    }

    /** Accounts take turns: the more jobs one has already, the further back its next one stands. */
    void add(RunRequested request) {
        String account = request.run().accountId() + "/";
        int priority = -Math.min(countJobs(account), Short.MAX_VALUE);
        String id = account + request.run().runId() + "/" + request.attempt();
        scheduler.scheduleIfNotExists(
                task.instanceBuilder(id)
                        .data(Assignment.of(request))
                        .priority(priority)
                        .build(),
                clock.instant());
    }

    private CompletionHandler<Assignment> execute(TaskInstance<Assignment> job, ExecutionContext context) {
        Optional<JobRunner.Again> again = runner.run(
                job.getData(), context.getExecution().consecutiveFailures, context.getSchedulerState()::isShuttingDown);
        return (complete, operations) -> again.ifPresentOrElse(
                next -> operations.reschedule(complete, clock.instant().plus(next.delay()), next.job()),
                operations::remove);
    }

    private int countJobs(String idPrefix) {
        try (Connection connection = database.getConnection();
                PreparedStatement count = connection.prepareStatement(
                        "SELECT count(*) FROM job WHERE task_name = ? AND starts_with(task_instance, ?)")) {
            count.setString(1, TASK);
            count.setString(2, idPrefix);
            try (ResultSet result = count.executeQuery()) {
                result.next();
                return result.getInt(1);
            }
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot count an account's jobs", e);
        }
    }
}
