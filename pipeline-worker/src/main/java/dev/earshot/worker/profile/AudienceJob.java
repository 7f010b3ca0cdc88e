package dev.earshot.worker.profile;

import dev.earshot.contracts.internal.ThreadQuery;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.AudiencePlan;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.Results;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.contracts.run.RunState;
import dev.earshot.contracts.run.Step;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import dev.earshot.worker.analysis.Analyzer;
import dev.earshot.worker.analysis.Languages;
import dev.earshot.worker.enrich.Troubles;
import dev.earshot.worker.job.Job;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.job.RunChannel;
import dev.earshot.worker.llm.Llm;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Providers;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Walks a dataset's threads, and profiles the people in them. */
@Singleton
class AudienceJob implements Job {
    private static final int MAX_POSTS = 2000;
    private static final int THREADS_A_PAGE = 40;

    private final Peer datasetService;
    private final Providers providers;
    private final Languages languages;
    private final Analyzer analyzer;
    private final Llm llm;
    private final Clock clock;

    AudienceJob(Peers peers, Providers providers, Languages languages, Analyzer analyzer, Llm llm, Clock clock) {
        this.datasetService = peers.owner(RunOwner.DATASET);
        this.providers = providers;
        this.languages = languages;
        this.analyzer = analyzer;
        this.llm = llm;
        this.clock = clock;
    }

    @Override
    public RunKind kind() {
        return RunKind.AUDIENCE;
    }

    @Override
    public Ending run(RunChannel run) {
        var plan = (AudiencePlan) run.plan();
        run.send(run.state(), Results.NONE);
        Walk walk;
        try {
            walk = walk(run.ref().accountId(), plan);
        } catch (ApiException refusal) {
            if (!ApiException.isNotFound(refusal)) {
                throw refusal;
            }
            return withoutSource(run);
        }
        run.completed(Step.FETCH_POSTS);
        var troubles = new Troubles(run.state().report());
        Optional<LlmPortraits> portraits = Optional.of(llm)
                .filter(Llm::isConfigured)
                .map(model -> new LlmPortraits(model.consult(Errand.of(run)), troubles));
        var profiler = new Profiler(languages, analyzer, portraits, walk, clock);
        List<Member> members = walk.members();
        new Profiling(run, plan, platformsOf(members, run.ref().accountId(), plan), profiler, troubles)
                .profile(members);
        run.completed(Step.COLLECT_PROFILES, Step.ANALYZE_PROFILES);
        return Ending.COMPLETED;
    }

    /** A job that resumes reads the source again, and it may have been deleted meanwhile. */
    private static Ending withoutSource(RunChannel run) {
        RunState state = run.state();
        if (state.progress().done() == 0) {
            return Ending.failed("The source dataset was deleted before this run had made a profile.");
        }
        String warning = "The source dataset was deleted during this run, which therefore has fewer profiles.";
        run.send(state.withReport(state.report().withWarning(warning)), Results.NONE);
        run.completed(Step.COLLECT_PROFILES, Step.ANALYZE_PROFILES);
        return Ending.COMPLETED;
    }

    private Walk walk(String accountId, AudiencePlan plan) {
        var walk = new Walk(plan.totalProfileCount());
        String cursor = null;
        int visited = 0;
        do {
            var query = new ThreadQuery(plan.asOf(), cursor, Math.min(THREADS_A_PAGE, MAX_POSTS - visited));
            ThreadQuery.Page page = Postponed.await(datasetService.post(
                    accountId, ThreadQuery.path(plan.sourceDatasetId()), query, ThreadQuery.Page.class));
            page.threads().forEach(walk::visit);
            visited += page.threads().size();
            cursor = page.next();
        } while (cursor != null && visited < MAX_POSTS);
        return walk;
    }

    private Map<Source, Providers.Choice> platformsOf(List<Member> members, String accountId, AudiencePlan plan) {
        return members.stream()
                .map(Member::source)
                .distinct()
                .collect(Collectors.toMap(
                        source -> source,
                        source -> providers.choose(
                                accountId, source, plan.providers().get(source))));
    }
}
