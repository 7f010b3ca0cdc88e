package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.worker.job.Database;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.Refusal;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The record of what each unfinished run has bought from Apify. It lies beside the job queue, and not in the run's own
 * checkpoint, because it must be stored before the purchase and that checkpoint is stored only later, by another service.
 */
@Singleton
class Launches {
    /** Actors refuse a lower cap on their charge. */
    static final BigDecimal LEAST_ALLOWANCE = new BigDecimal("0.50");

    private static final String COLUMNS =
            "id, subjects, actor, input, max_items, allowance, ordered_at, requested_at, actor_run_id";

    private final Database database;
    private final BigDecimal cap;

    Launches(
            Database database,
            @ConfigProperty(name = "earshot.apify.max-charge-usd", defaultValue = "5") BigDecimal cap) {
        this.database = database;
        this.cap = cap;
    }

    private Refusal capReached() {
        return Refusal.throttled(
                "This run's quota at Apify is spent: EARSHOT_APIFY_MAX_CHARGE_USD allows it $%s."
                        .formatted(cap.toPlainString()),
                null);
    }

    /** What the run may still commit. An actor run counts with its whole allowance until its cost is known. */
    BigDecimal left(String runId) {
        return database.inTransaction(statements -> left(statements, runId));
    }

    /** Those that cover any of the subjects. */
    List<Launch> covering(String runId, String task, List<String> subjects) {
        return database.inTransaction(statements -> covering(statements, runId, task, subjects));
    }

    /** Records a launch, unless the cap forbids it or another worker has just covered some of its subjects. */
    Launch add(String runId, String task, List<String> subjects, Order order, BigDecimal share) throws Refusal {
        Optional<Launch> added = database.inTransaction(statements -> {
            statements.query("SELECT pg_advisory_xact_lock(hashtextextended(?, 0))", row -> true, runId);
            if (!covering(statements, runId, task, subjects).isEmpty()) {
                throw new Postponed(Duration.ofSeconds(5), "another worker is asking Apify for the same");
            }
            BigDecimal allowance = share.min(left(statements, runId));
            if (allowance.compareTo(LEAST_ALLOWANCE) < 0) {
                return Optional.<Launch>empty();
            }
            return statements
                    .query(
                            """
                    INSERT INTO apify_launch (run_id, task, subjects, actor, input, max_items, allowance)
                    VALUES (?, ?, ?, ?, ?::jsonb, ?, ?) RETURNING\s""" + COLUMNS,
                            Launches::launch,
                            runId,
                            task,
                            subjects.toArray(String[]::new),
                            order.actor(),
                            Json.write(order.input()),
                            order.maxItems(),
                            allowance)
                    .stream()
                    .findFirst();
        });
        return added.orElseThrow(this::capReached);
    }

    /** False when another worker has asked since this launch was read. */
    boolean claim(Launch launch, Instant now) {
        return database.update(
                        "UPDATE apify_launch SET requested_at = ? WHERE id = ? AND actor_run_id IS NULL AND coalesce(requested_at, 'epoch') = ?",
                        now,
                        launch.id(),
                        Objects.requireNonNullElse(launch.requestedAt(), Instant.EPOCH))
                == 1;
    }

    /** False when that actor run belongs to another launch. */
    boolean started(Launch launch, String actorRunId) {
        return database.update("""
                UPDATE apify_launch SET actor_run_id = ?
                WHERE id = ? AND NOT EXISTS (SELECT FROM apify_launch WHERE actor_run_id = ? AND id <> ?)""", actorRunId, launch.id(), actorRunId, launch.id()) == 1;
    }

    Optional<Launch> reread(Launch launch) {
        return database
                .query("SELECT " + COLUMNS + " FROM apify_launch WHERE id = ?", Launches::launch, launch.id())
                .stream()
                .findFirst();
    }

    void settle(Launch launch, BigDecimal cost) {
        database.update("UPDATE apify_launch SET cost = ? WHERE id = ?", cost, launch.id());
    }

    /** For a launch that Apify has refused, and that therefore cost nothing. */
    void withdraw(Launch launch, Instant claim) {
        database.update(
                "DELETE FROM apify_launch WHERE id = ? AND actor_run_id IS NULL AND requested_at = ?",
                launch.id(),
                claim);
    }

    List<Launch> unsettled(String runId) {
        return database.query(
                "SELECT " + COLUMNS + " FROM apify_launch WHERE run_id = ? AND cost IS NULL", Launches::launch, runId);
    }

    void forget(String runId) {
        database.update("DELETE FROM apify_launch WHERE run_id = ?", runId);
    }

    private BigDecimal left(Database.Statements statements, String runId) throws SQLException {
        return cap.subtract(statements
                .query(
                        "SELECT coalesce(sum(coalesce(cost, allowance)), 0) FROM apify_launch WHERE run_id = ?",
                        row -> row.getBigDecimal(1),
                        runId)
                .get(0));
    }

    private static List<Launch> covering(
            Database.Statements statements, String runId, String task, List<String> subjects) throws SQLException {
        return statements.query(
                "SELECT " + COLUMNS
                        + " FROM apify_launch WHERE run_id = ? AND task = ? AND subjects && ?::text[] ORDER BY id",
                Launches::launch,
                runId,
                task,
                subjects.toArray(String[]::new));
    }

    private static Launch launch(ResultSet row) throws SQLException {
        OffsetDateTime requestedAt = row.getObject("requested_at", OffsetDateTime.class);
        return new Launch(
                row.getLong("id"),
                List.of((String[]) row.getArray("subjects").getArray()),
                row.getString("actor"),
                Json.read(row.getString("input"), JsonNode.class),
                row.getInt("max_items"),
                row.getBigDecimal("allowance"),
                row.getObject("ordered_at", OffsetDateTime.class).toInstant(),
                requestedAt == null ? null : requestedAt.toInstant(),
                row.getString("actor_run_id"));
    }
}
