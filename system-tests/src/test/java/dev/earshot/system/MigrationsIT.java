package dev.earshot.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

/** Rows as an earlier release stored them, through the later migrations. */
class MigrationsIT {
    private static final Path RUNS = Path.of("../service-kit/src/main/resources/db/runs");

    @Test
    void runsAndUnsentEventsFromBeforeReplaysExistedAreKept() throws SQLException, IOException {
        Database.column("dataset-service", "CREATE DATABASE earshot_dataset_old");
        try (Connection old = Database.connect("dataset-service", "_old")) {
            Database.column(old, Files.readString(RUNS.resolve("V2026.12.18.1__runs.sql")));
            Database.column(old, """
                    INSERT INTO container VALUES ('ds', 'acc', 'Name', 3, '2026-01-01Z', '2026-01-02Z', NULL);
                    INSERT INTO run (id, account_id, container_id, status, plan, state, attempt, seq, created_at, updated_at, ended_at)
                    VALUES ('done', 'acc', 'ds', 'completed', '{}', '{"checkpoint": "c", "llm_posts": 1}', 2, 7, now(), now(), now()),
                           ('open', 'acc', 'ds', 'working', '{}', '{"checkpoint": "c"}', 1, 4, now(), now(), NULL);
                    INSERT INTO outbox (topic, key, envelope) VALUES ('t', 'open', '{}')""");

            Database.column(old, Files.readString(RUNS.resolve("V2026.12.19.40__recovery.sql")));

            assertThat(Database.column(
                            old, "SELECT concat_ws(' ', id, cancelled, last_seqs, state) FROM run ORDER BY id"))
                    .containsExactly(
                            "done f {\"2\": 7} {\"llm_posts\": 1, \"checkpoint\": null}",
                            "open f {} {\"checkpoint\": \"c\"}");
            assertThat(Database.column(old, "SELECT name FROM container WHERE named_at = updated_at"))
                    .containsExactly("Name");
            assertThat(Database.column(old, "SELECT key FROM outbox WHERE sent_at IS NULL"))
                    .containsExactly("open");
        }
    }
}
