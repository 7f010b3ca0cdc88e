package dev.earshot.launcher.up;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.api.Api;
import dev.earshot.launcher.api.Replays;
import dev.earshot.launcher.backup.StagedRestore;
import dev.earshot.launcher.process.Supervisor;
import dev.earshot.launcher.terminal.ProgressBar;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.terminal.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/**
 * Replays what happened since a restored backup was taken. The stack for it has no workers and no public port, so nothing
 * is collected, and nobody sees the older state.
 */
record CatchUp(StagedRestore staged, Supervisor supervisor, Terminal terminal) {
    /** An update can be older than a backup that does not have it yet, by as long as its reader was down. */
    private static final Duration MARGIN = Duration.ofDays(1);

    /** Runs and deletions first, then who is erased, and only then the results. */
    private static final List<String> TOPICS =
            List.of("dataset-changes", "audience-changes", "erasures", "dataset-run-updates", "audience-run-updates");

    /** Gives the report. */
    List<String> run(StackPlan plan) throws IOException, InterruptedException {
        Instant takenAt = staged.takenAt();
        ServiceSettings started = new Startup(plan, supervisor, terminal).run();
        var replays = new Replays(Api.asAdmin(plan.gateway().url(), started.adminToken()));
        List<String> report =
                new ArrayList<>(List.of("Restored the backup of " + takenAt.truncatedTo(ChronoUnit.SECONDS) + "."));
        for (String topic : TOPICS) {
            Instant from = topic.endsWith("-updates") ? takenAt.minus(MARGIN) : Instant.EPOCH;
            report.add("  " + follow(replays, replays.start(topic, from, null)).summary());
        }
        report.add("Datasets, runs, results, charges and erasures are back as far as Kafka has kept their events:"
                + " as a rule for 14 days, and not at all in a new data folder.");
        report.add(
                "Accounts, users, keys, chats and credit grants are as they were in the backup. Revoke again any key, user or connection that was removed since.");
        if (Files.exists(plan.folder().replaced())) {
            report.add("The databases that it replaced are in " + plan.folder().replaced()
                    + ". Remove them when all is well.");
        }
        return report;
    }

    private Replays.Replay follow(Replays replays, Replays.Replay started) throws IOException, InterruptedException {
        var bar = new ProgressBar(terminal, "Replaying " + started.topic(), Text::number);
        return replays.follow(started, (done, total) -> {
            if (total > 0) {
                bar.show(done, total);
                staged.noteProgress(started.topic(), done, total);
            }
            if (!supervisor.tendBriefly()) {
                throw new Failure("Stopped before it had caught up.");
            }
        });
    }
}
