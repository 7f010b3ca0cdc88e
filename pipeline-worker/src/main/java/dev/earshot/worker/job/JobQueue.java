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
import dev.earshot.kit.Outage;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The durable queue of jobs, shared by all workers. A job whose worker stops sending heartbeats goes to another. */
@Singleton
class JobQueue {
    private static final Logger LOG = Logger.getLogger(JobQueue.class);
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration HEARTBEAT = Duration.ofSeconds(2);
    private static final int HEARTBEATS_MISSED_BY_THE_DEAD = 5;

    /** db-scheduler's own interval. */
    private static final Duration DEAD_CHECK = HEARTBEAT.multipliedBy(2);

    private static final Duration RETRY = Duration.ofSeconds(5);

    private final String name = "worker-" + UUID.randomUUID();
    private final JobTable table;
    private final JobRunner runner;
    private final Clock clock;
    private final Task<Assignment> task;
    private final Scheduler scheduler;

    JobQueue(
            DataSource database,
            JobTable table,
            JobRunner runner,
            Clock clock,
            @ConfigProperty(name = "earshot.concurrent-jobs") int threads) {
        this.table = table;
        this.runner = runner;
        this.clock = clock;
        this.task = Tasks.custom(JobTable.TASK, Assignment.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecution(new MissedHeartbeats(DEAD_CHECK, clock))
                .execute(this::execute);
        this.scheduler = Scheduler.create(database, task)
                .tableName("job")
                .schedulerName(new SchedulerName.Fixed(name))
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
        try {
            table.handBack(name);
        } catch (Postponed away) {
            LOG.warnf("Unfinished jobs go to another worker once their heartbeats are missed: %s", away.getMessage());
        }
    }

    /** Accounts take turns: the more jobs one has already, the further back its next one stands. A later attempt keeps its run's place. */
    void add(RunRequested request, @Nullable String traceparent) {
        int ahead = request.attempt() > 1
                ? table.countAhead(request.run())
                : table.countOf(request.run().accountId());
        scheduler.scheduleIfNotExists(
                task.instanceBuilder(JobTable.idOf(request.run(), request.attempt()))
                        .data(Assignment.of(request, traceparent))
                        .priority(-Math.min(ahead, Short.MAX_VALUE))
                        .build(),
                clock.instant());
    }

    private CompletionHandler<Assignment> execute(TaskInstance<Assignment> job, ExecutionContext context) {
        boolean lost = context.getExecution().consecutiveFailures > 0;
        Optional<JobRunner.Again> again =
                runner.run(lost ? job.getData().asLost() : job.getData(), context.getSchedulerState()::isShuttingDown);
        return (complete, operations) -> throughOutages(
                context,
                () -> again.ifPresentOrElse(
                        next -> operations.reschedule(complete, clock.instant().plus(next.delay()), next.job()),
                        operations::remove));
    }

    /** A job that could not note its end would stay picked, and be taken for lost. */
    private static void throughOutages(ExecutionContext context, Runnable change) {
        while (true) {
            try {
                change.run();
                return;
            } catch (RuntimeException failure) {
                if (!Outage.caused(failure) || context.getSchedulerState().isShuttingDown()) {
                    throw failure;
                }
                Postponed.sleep(POLL);
            }
        }
    }
}
