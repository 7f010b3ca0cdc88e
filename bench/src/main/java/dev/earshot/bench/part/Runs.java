package dev.earshot.bench.part;

import dev.earshot.bench.Stage;
import dev.earshot.bench.data.Platform;
import dev.earshot.bench.measure.Footprint;
import dev.earshot.bench.measure.Report;
import dev.earshot.bench.measure.Report.Target;
import dev.earshot.bench.measure.Timing;
import dev.earshot.bench.stack.Account;
import dev.earshot.bench.stack.Stack;
import java.time.Duration;
import java.util.List;

/** Searches of 200 posts with their comments, on a slow platform. */
public final class Runs {
    private static final int POSTS = 200;

    /** How many calls a run may make at once. */
    private static final int CONCURRENCY = 16;

    private record Trial(int runs, int posts, Duration latency) {
        Footprint run(Stack stack, Platform platform) {
            Account account = stack.newAccount();
            platform.answerAfter(latency);
            return Footprint.during(
                    stack, () -> Timing.atOnce(runs, run -> account.search(account.newDataset("run"), posts)));
        }

        double runsAMinute(Footprint all) {
            return 60 * runs / all.seconds();
        }

        String name() {
            return "%d runs of %d at %d ms, two workers against one".formatted(runs, posts, latency.toMillis());
        }
    }

    private Runs() {}

    /** The first page, and then the threads and the other pages, as many at a time as are allowed. */
    public static void againstTheCriticalPath(Stage stage) {
        Stack stack = stage.alone();
        Account account = stack.newAccount();
        String dataset = account.newDataset("runs");
        int waits = 1 + (int) Math.ceil((POSTS + POSTS / Platform.PAGE - 1) / (double) CONCURRENCY);

        double path = (double) Platform.USUAL_LATENCY.multipliedBy(waits).toMillis();
        Runnable run = () -> account.search(dataset, POSTS);

        double[] millis = Timing.medians(8, run, () -> stage.platform().withForeignPosts(run));

        Report report = stage.report();
        report.ratio("A run of 200 posts, against its critical path", millis[0], path, "ms", Target.atMost(1.3));
        report.figure("  cores", "%s", Footprint.during(stack, run).cores());
        report.aside("  with posts that are not embedded", millis[1], path, "ms");
    }

    /** Both workers share this machine's cores, so a second trial leaves the cores idle and has the runs wait. */
    public static void onTwoWorkers(Stage stage) {
        int runs = stage.plan().runs();
        var usual = new Trial(runs, POSTS, Platform.USUAL_LATENCY);
        var waiting = new Trial(Math.min(runs, 64), 20, Duration.ofMillis(1500));
        List<Footprint> one = onWorkers(stage, 1, List.of(usual, waiting));
        List<Footprint> two = onWorkers(stage, 2, List.of(usual, waiting));

        Report report = stage.report();
        report.ratio(
                usual.name(),
                usual.runsAMinute(two.get(0)),
                usual.runsAMinute(one.get(0)),
                "runs/min",
                Target.atLeast(1.8));
        report.figure("  cores, with one", "%s", one.get(0).cores());
        report.figure("  cores, with two", "%s", two.get(0).cores());
        report.aside(waiting.name(), waiting.runsAMinute(two.get(1)), waiting.runsAMinute(one.get(1)), "runs/min");
    }

    private static List<Footprint> onWorkers(Stage stage, int workers, List<Trial> trials) {
        Stack stack = stage.alone();
        if (workers > 1) {
            stack.stop();
            stack.start(workers);
        }
        new Trial(20 * workers, 20, Platform.USUAL_LATENCY).run(stack, stage.platform());
        return trials.stream().map(trial -> trial.run(stack, stage.platform())).toList();
    }
}
