package dev.earshot.kit.run;

import dev.earshot.contracts.internal.JobCensus;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.kit.Chores;
import dev.earshot.kit.Steps;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import dev.earshot.kit.sql.Sql;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Asks the workers about runs that have gone quiet, since most of those are only waiting for their turn or for a platform. */
@Singleton
class Watchdog {
    private static final Duration QUIET = Duration.ofSeconds(15);

    /** Workers that restart or rebalance can take a minute to read a request. */
    private static final Duration TIME_TO_RECEIVE = Duration.ofMinutes(2);

    private final Pool pool;
    private final Ownership ownership;
    private final Attempts attempts;
    private final Peer workers;
    private final Duration silenceLimit;

    private record Quiet(JobCensus.Attempt attempt, boolean hasStarted, Duration silence) {}

    Watchdog(
            Pool pool,
            Ownership ownership,
            Attempts attempts,
            Peers peers,
            @ConfigProperty(name = "earshot.run-silence") Duration silenceLimit) {
        this.pool = pool;
        this.ownership = ownership;
        this.attempts = attempts;
        this.workers = peers.workers();
        this.silenceLimit = silenceLimit;
    }

    @Scheduled(
            every = "3s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = CatchingUp.class)
    Uni<Void> watch() {
        return Chores.run("Looking for silent runs", quietRuns().chain(this::examine));
    }

    /** A run whose request is still in the outbox waits for Kafka, however long that takes. */
    private Uni<List<Quiet>> quietRuns() {
        return Sql.of("""
                SELECT id, account_id, container_id, attempt, seq, silence
                FROM run,
                     LATERAL (SELECT extract(epoch FROM now() - greatest(heard_at, max(sent_at)))::bigint AS silence,
                                     count(*) - count(sent_at) AS unsent
                              FROM outbox WHERE key = run.id COLLATE "default") requests
                WHERE ended_at IS NULL AND unsent = 0 AND silence >= ?
                ORDER BY silence DESC
                LIMIT 2000""", QUIET.toSeconds()).list(pool, this::quiet);
    }

    private Uni<Void> examine(List<Quiet> runs) {
        if (runs.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        var census = new JobCensus(runs.stream().map(Quiet::attempt).toList());
        return workers.post(Caller.INSTALLATION, JobCensus.PATH, census, JobCensus.Answer.class)
                .map(Optional::of)
                .onFailure(ApiException.class)
                .recoverWithItem(Optional.empty())
                .call(answer ->
                        answer.map(this::noteWaiting).orElse(Uni.createFrom().voidItem()))
                .chain(answer -> Steps.each(runs, run -> replaceIfLost(run, answer)));
    }

    private Uni<Void> noteWaiting(JobCensus.Answer answer) {
        List<String> waiting = answer.byRunId().entrySet().stream()
                .filter(job -> job.getValue() == JobCensus.State.WAITING)
                .map(Map.Entry::getKey)
                .toList();
        return RunTable.heardOf(pool, waiting);
    }

    private Uni<Void> replaceIfLost(Quiet run, Optional<JobCensus.Answer> answer) {
        RunRef ref = run.attempt().run();
        JobCensus.State job =
                answer.map(jobs -> jobs.byRunId().get(ref.runId())).orElse(null);
        boolean hasNoJob = answer.isPresent() && job == null;
        Duration withoutJob = run.hasStarted() ? QUIET : TIME_TO_RECEIVE;
        Duration limit = hasNoJob ? withoutJob : silenceLimit;
        return job == JobCensus.State.WAITING || run.silence().compareTo(limit) < 0
                ? Uni.createFrom().voidItem()
                : attempts.replace(
                        ref, run.attempt().number(), hasNoJob ? Attempts.Loss.NO_JOB : Attempts.Loss.SILENCE);
    }

    private Quiet quiet(Row row) {
        return new Quiet(
                RunTable.attemptIn(row, ownership.owner()),
                row.getLong("seq") > 0,
                Duration.ofSeconds(row.getLong("silence")));
    }
}
