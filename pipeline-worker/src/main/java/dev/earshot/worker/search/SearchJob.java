package dev.earshot.worker.search;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.RunKind;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.contracts.run.SearchQuery;
import dev.earshot.worker.enrich.Enrichments;
import dev.earshot.worker.enrich.Wishes;
import dev.earshot.worker.job.Job;
import dev.earshot.worker.job.RunChannel;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Providers;
import dev.earshot.worker.source.Query;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects posts from platforms, with their comments, and analyses them. */
@Singleton
class SearchJob implements Job {
    private final Providers providers;
    private final Enrichments enrichments;
    private final Clock clock;

    SearchJob(Providers providers, Enrichments enrichments, Clock clock) {
        this.clock = clock;
        this.providers = providers;
        this.enrichments = enrichments;
    }

    @Override
    public RunKind kind() {
        return RunKind.SEARCH;
    }

    @Override
    public Ending run(RunChannel run) {
        var plan = (SearchPlan) run.plan();
        Gathering gathering =
                gathering(run.ref().accountId(), plan, run.checkpoint(SearchCheckpoint.class), Errand.of(run));
        return new Search(run, plan, gathering, enrichments.open(run, Wishes.of(plan))).run();
    }

    Gathering gathering(String accountId, SearchPlan plan, Optional<SearchCheckpoint> checkpoint, Errand errand) {
        List<Query> queries = queriesOf(accountId, plan);
        SearchCheckpoint from = checkpoint.orElseGet(() -> SearchCheckpoint.initial(queries.size()));
        return new Gathering(
                plan, lanesFor(queries, plan, from), from.taken(), errand, enrichments::withLanguage, clock);
    }

    private List<Lane> lanesFor(List<Query> queries, SearchPlan plan, SearchCheckpoint from) {
        Map<Source, Providers.Choice> choices = new EnumMap<>(Source.class);
        List<Lane> lanes = new ArrayList<>();
        for (Query query : queries) {
            SearchCheckpoint.LaneState state = from.lanes().get(lanes.size());
            String chosen = state.provider() != null
                    ? state.provider()
                    : plan.providers().get(query.source());
            Providers.Choice choice =
                    choices.computeIfAbsent(query.source(), source -> providers.choose(query, chosen));
            lanes.add(new Lane(query, choice, state));
        }
        return lanes;
    }

    private static List<Query> queriesOf(String accountId, SearchPlan plan) {
        if (plan.searchQuery() instanceof SearchQuery.Prompt prompt) {
            return prompt.sources().stream()
                    .map(source -> query(accountId, plan, source, prompt.searchQuery()))
                    .toList();
        }
        return ((SearchQuery.Urls) plan.searchQuery())
                .sourceUrls().stream()
                        .map(entry -> query(accountId, plan, entry.source(), entry.text())
                                .at(entry.url())
                                .orElseThrow())
                        .toList();
    }

    private static Query query(String accountId, SearchPlan plan, Source source, @Nullable String words) {
        String language = plan.language() == null ? null : Post.languageOfTag(plan.language());
        return new Query(accountId, source, words, null, null, plan.dateRange(), language, plan.countryCode());
    }
}
