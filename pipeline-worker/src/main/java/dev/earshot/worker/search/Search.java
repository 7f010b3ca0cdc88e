package dev.earshot.worker.search;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.Results;
import dev.earshot.contracts.run.RunState;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.contracts.run.Step;
import dev.earshot.worker.analysis.Enrichment;
import dev.earshot.worker.job.RunChannel;
import dev.earshot.worker.search.SearchCheckpoint.Trouble;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Provider;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One execution of a search. Its lanes give a post each in turn, so they share the count evenly, and what one cannot fill
 * goes to the others.
 */
final class Search {
    private static final int BATCH = 3 * Fetched.CONCURRENCY;

    /** Keeps an update well under Kafka's limit even when every post has a hundred long comments. */
    private static final int COMMENTS_AN_UPDATE = 600;

    private final RunChannel run;
    private final SearchPlan plan;
    private final List<Lane> lanes;
    private final Enrichment enrichment;
    private final Set<PostRef> taken;
    private SearchCheckpoint saved;
    private int turn;

    private record Pick(Lane lane, Post post) {}

    Search(RunChannel run, SearchPlan plan, List<Lane> lanes, SearchCheckpoint from, Enrichment enrichment) {
        this.run = run;
        this.plan = plan;
        this.lanes = lanes;
        this.enrichment = enrichment;
        this.taken = new LinkedHashSet<>(from.taken());
        this.saved = from;
    }

    Ending run() {
        run.send(run.state(), Results.NONE);
        while (taken.size() < plan.count() && lanes.stream().anyMatch(Lane::isOpen)) {
            fetchPages();
            List<Pick> picks = pick();
            if (!picks.isEmpty()) {
                send(picks, fetchComments(picks));
            }
        }
        return finish();
    }

    private void fetchPages() {
        List<Lane> hungry = lanes.stream().filter(Lane::needsPage).toList();
        List<Fetched<Provider.PostPage>> pages = unlessRateLimited(Fetched.all(hungry, Lane::fetchPage));
        for (int i = 0; i < pages.size(); i++) {
            if (pages.get(i) instanceof Fetched.Got<Provider.PostPage> got) {
                hungry.get(i).receive(got.value(), enrichment::withLanguage);
            } else if (pages.get(i) instanceof Fetched.Refused<Provider.PostPage> refused) {
                hungry.get(i)
                        .stop(new Trouble(
                                refused.refusal().outcome(), refused.refusal().detail()));
            }
        }
    }

    /** Stops at a lane that needs its next page, so that it does not lose its turn. */
    private List<Pick> pick() {
        List<Pick> picks = new ArrayList<>();
        while (picks.size() < BATCH
                && taken.size() < plan.count()
                && lanes.stream().anyMatch(Lane::isOpen)) {
            Lane lane = lanes.get(turn);
            Optional<Post> post = lane.take(taken);
            if (post.isEmpty() && lane.isOpen()) {
                break;
            }
            post.ifPresent(found -> picks.add(new Pick(lane, found)));
            turn = (turn + 1) % lanes.size();
        }
        return picks;
    }

    /** A post is kept when its comments cannot be had. */
    private List<Comment> fetchComments(List<Pick> picks) {
        List<Fetched<Provider.Replies>> threads = unlessRateLimited(
                Fetched.all(picks, pick -> pick.lane().fetchComments(pick.post(), plan.numCommentsPerPost())));
        List<Comment> comments = new ArrayList<>();
        for (int i = 0; i < threads.size(); i++) {
            Lane lane = picks.get(i).lane();
            if (threads.get(i) instanceof Fetched.Got<Provider.Replies> got) {
                comments.addAll(got.value().comments());
                Optional.ofNullable(got.value().shortfall()).ifPresent(lane::noteMissingComments);
            } else if (threads.get(i) instanceof Fetched.Refused<Provider.Replies> refused) {
                lane.noteMissingComments(refused.refusal());
            }
        }
        return comments;
    }

    private void send(List<Pick> picks, List<Comment> comments) {
        List<CollectedPost> posts =
                enrichment.analyze(picks.stream().map(Pick::post).toList(), plan.contentAnalysisActions());
        int from = 0;
        for (; comments.size() - from > COMMENTS_AN_UPDATE; from += COMMENTS_AN_UPDATE) {
            run.send(run.state(), Results.ofPosts(List.of(), comments.subList(from, from + COMMENTS_AN_UPDATE)));
        }
        run.send(checkpointed(plan.count()), Results.ofPosts(posts, comments.subList(from, comments.size())));
    }

    private Ending finish() {
        run.send(checkpointed(taken.size()), Results.NONE);
        Optional<String> failure = SearchReports.failure(run.state().report());
        if (failure.isPresent()) {
            return Ending.failed(failure.get());
        }
        run.completed(Step.SCRAPING, Step.ANALYSIS);
        return Ending.COMPLETED;
    }

    private RunState checkpointed(int total) {
        saved = new SearchCheckpoint(lanes.stream().map(Lane::state).toList(), List.copyOf(taken), 0);
        return run.state()
                .withCheckpoint(Json.write(saved))
                .withProgress(taken.size(), total)
                .withReport(SearchReports.of(plan, lanes, enrichment.warningsFor(plan.contentAnalysisActions())));
    }

    private <T> List<Fetched<T>> unlessRateLimited(List<Fetched<T>> answers) {
        Fetched.postponeIfRateLimited(
                answers,
                saved.waits(),
                () -> run.send(run.state().withCheckpoint(Json.write(saved.afterAnotherWait())), Results.NONE));
        return answers;
    }
}
