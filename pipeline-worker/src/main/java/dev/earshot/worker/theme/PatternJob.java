package dev.earshot.worker.theme;

import dev.earshot.contracts.post.Themes;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.PatternPlan;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.Results;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.contracts.run.Step;
import dev.earshot.worker.analysis.Analyzer;
import dev.earshot.worker.enrich.DatasetPosts;
import dev.earshot.worker.enrich.Trouble;
import dev.earshot.worker.enrich.Troubles;
import dev.earshot.worker.job.Job;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.job.RunChannel;
import dev.earshot.worker.llm.Llm;
import dev.earshot.worker.llm.LlmFailure;
import dev.earshot.worker.source.Errand;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

/** Finds a dataset's themes. It has no checkpoint: a job that resumes starts over. */
@Singleton
class PatternJob implements Job {

    private final DatasetPosts datasets;
    private final Analyzer analyzer;
    private final Llm llm;

    /** A sample takes tens of megabytes, and the cores are shared anyway. */
    private final Semaphore room = new Semaphore(2);

    PatternJob(DatasetPosts datasets, Analyzer analyzer, Llm llm) {
        this.datasets = datasets;
        this.analyzer = analyzer;
        this.llm = llm;
    }

    @Override
    public RunKind kind() {
        return RunKind.PATTERN_DETECTION;
    }

    @Override
    public Ending run(RunChannel run) {
        if (!room.tryAcquire()) {
            throw Postponed.forRoom(Duration.ofSeconds(10), "this worker is busy with other pattern detections");
        }
        try {
            detect(run, (PatternPlan) run.plan());
            return Ending.COMPLETED;
        } catch (ThemeFinder.NoThemes reason) {
            return Ending.failed(String.valueOf(reason.getMessage()));
        } finally {
            room.release();
        }
    }

    private void detect(RunChannel run, PatternPlan plan) throws ThemeFinder.NoThemes {
        run.send(run.state(), Results.NONE);
        var finder = new ThemeFinder(analyzer);
        datasets.sample(run, PatternPlan.MAX_POSTS, finder::add);
        run.completed(Step.FETCH_POSTS);
        ThemeFinder.Found found = finder.find(
                plan.researchQuestion(), done -> run.send(run.state().withProgress(done, finder.size()), Results.NONE));
        var troubles = new Troubles(Report.EMPTY);
        Themes themes = worded(found, plan, Errand.of(run), troubles);
        List<String> warnings = new ArrayList<>(troubles.warnings());
        if (found.widened()) {
            warnings.add(
                    "Too few posts bear on the research question as it is worded, so the themes are of a wider choice. It is read as English.");
        }
        if (plan.postCount() > PatternPlan.MAX_POSTS) {
            warnings.add("The themes and their counts are of a sample: %d of the dataset's %d posts."
                    .formatted(finder.size(), plan.postCount()));
        }
        if (found.postsRead() < finder.size()) {
            warnings.add("%d posts were left out, because they have no text in English."
                    .formatted(finder.size() - found.postsRead()));
        }
        run.send(run.state().withReport(new Report(List.of(), 0, List.of(), warnings)), Results.ofThemes(themes));
        run.completed(Step.ANALYSIS);
    }

    private Themes worded(ThemeFinder.Found found, PatternPlan plan, Errand errand, Troubles troubles) {
        Themes local = Wording.of(found.groups(), found.postsRead(), found.bearing());
        try {
            return llm.isConfigured()
                    ? LlmWording.improve(
                            llm.consult(errand), local, found.groups(), plan.researchQuestion(), found.bearing())
                    : local;
        } catch (LlmFailure failure) {
            troubles.note(Trouble.THEMES_FAILED, failure.detail());
            return local;
        }
    }
}
