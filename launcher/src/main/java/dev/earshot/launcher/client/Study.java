package dev.earshot.launcher.client;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.api.Api;
import dev.earshot.launcher.api.Audiences;
import dev.earshot.launcher.api.Datasets;
import dev.earshot.launcher.api.Insights;
import dev.earshot.launcher.api.Refusal;
import dev.earshot.launcher.api.Run;
import dev.earshot.launcher.terminal.ProgressBar;
import dev.earshot.launcher.terminal.Terminal;
import dev.earshot.launcher.terminal.Text;
import java.io.IOException;
import java.util.Optional;

/** The path that {@code listen} and {@code import} share: fill a dataset, sum it up, and perhaps profile its people. */
final class Study {
    private static final int MAX_NAME_LENGTH = 255;
    private static final int PAGES_FOR_MOOD = 5;
    private static final int PROFILES_SHOWN = 5;
    private static final int PHRASES_SHOWN = 6;

    private final StackOptions stack;
    private final StudyOptions options;
    private final Terminal terminal;
    private final Summary summary;
    private final Api api;
    private final Datasets datasets;

    /** Starts the run that brings the posts. */
    @FunctionalInterface
    interface Opening {
        Run.Ref start(Datasets datasets, String datasetId) throws IOException, InterruptedException;
    }

    Study(StackOptions stack, StudyOptions options, Terminal terminal) throws IOException, InterruptedException {
        this.stack = stack;
        this.options = options;
        this.terminal = terminal;
        this.summary = new Summary(terminal);
        this.api = stack.asAccount();
        this.datasets = new Datasets(api);
    }

    void run(String title, Opening opening, ProgressBar bar) throws IOException, InterruptedException {
        Optional<Integer> people = options.audience();
        String name = Text.excerpt(title, MAX_NAME_LENGTH);
        String dataset = options.dataset().isPresent()
                ? datasets.existing(options.dataset().get())
                : datasets.create(name);

        Run run = follow(open(opening, dataset), bar);
        terminal.print("\nStored " + Text.count(run.mentionsCount(), "post") + " in dataset " + dataset);
        summary.report(run);
        requireCompleted(run);
        if (run.mentionsCount() == 0) {
            return;
        }
        summary.posts(datasets.mostLiked(dataset, PAGES_FOR_MOOD));
        explain(dataset);
        if (people.isPresent()) {
            profile(name, dataset, people.get());
        } else {
            terminal.print("\nNext: add --audience 50 to learn who is talking, or read every post and its comments:");
            terminal.print("  " + stack.curl("/v1/mentions", "{\"dataset_ids\": [\"" + dataset + "\"]}"));
        }
    }

    /** A request that is turned down leaves no empty dataset behind. */
    private Run.Ref open(Opening opening, String dataset) throws IOException, InterruptedException {
        try {
            return opening.start(datasets, dataset);
        } catch (Refusal refusal) {
            if (options.dataset().isEmpty() && !refusal.isPassing()) {
                datasets.delete(dataset);
            }
            throw refusal;
        }
    }

    private void explain(String dataset) throws IOException, InterruptedException {
        Insights insights = new Insights(api);
        summary.commonest("Topics", insights.commonest(dataset, "content_topic", PHRASES_SHOWN));
        summary.commonest("Brands", insights.commonest(dataset, "mentioned_brands", PHRASES_SHOWN));
        if (options.wantsThemes()) {
            findThemes(insights, dataset);
        }
    }

    /** The posts are stored, so having no themes is only a warning. */
    private void findThemes(Insights insights, String dataset) throws IOException, InterruptedException {
        terminal.status("");
        try {
            Insights.Detection detection = insights.detect(dataset, options.question());
            Run run = follow(detection.ref(), new ProgressBar(terminal, "Finding themes", Text::number));
            if (run.hasFailed()) {
                summary.warning(run.error().orElse("No themes were found."));
                return;
            }
            Insights.Detection ended = insights.reread(detection);
            summary.themes(insights.themesOf(ended));
            ended.warnings().forEach(summary::warning);
        } catch (Refusal refusal) {
            summary.warning(String.valueOf(refusal.getMessage()));
        }
    }

    private void profile(String name, String dataset, int people) throws IOException, InterruptedException {
        Audiences audiences = new Audiences(api);
        String audience = audiences.create(name);
        terminal.status("");
        Run run = follow(
                audiences.profile(audience, dataset, people), new ProgressBar(terminal, "Profiling", Text::number));
        terminal.print("\nBuilt " + Text.count(run.profileCount(), "profile") + " in audience dataset " + audience);
        summary.warnings(run);
        requireCompleted(run);
        summary.profiles(audiences.mostActive(audience, PROFILES_SHOWN));
        terminal.print("\nNext: read every profile:");
        terminal.print(
                "  " + stack.curl("/v1/audience_profiles", "{\"audience_dataset_ids\": [\"" + audience + "\"]}"));
    }

    private Run follow(Run.Ref run, ProgressBar bar) throws IOException, InterruptedException {
        terminal.status("Run " + run.id() + " has started. It goes on if you leave with Ctrl-C.");
        return new RunWatcher(api, bar).follow(run);
    }

    private static void requireCompleted(Run run) {
        if (run.hasFailed()) {
            throw new Failure("The run failed"
                    + run.error().map(error -> ": " + Text.oneLine(error)).orElse("."));
        }
    }
}
