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
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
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

    private record Question(Lane lane, ThreadRequest request) {}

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
        int open = (int) lanes.stream().filter(Lane::isOpen).count();
        int share = (plan.count() - taken.size() + open - 1) / open;
        List<Fetched<PostPage>> pages = unlessRateLimited(Fetched.grouped(
                hungry,
                lane -> lane.provider().orElseThrow(),
                (provider, own) -> provider.pages(
                        Errand.of(run),
                        own.stream().map(lane -> lane.pageRequest(share)).toList())));
        for (int i = 0; i < pages.size(); i++) {
            try {
                hungry.get(i).receive(pages.get(i).orThrow(), enrichment::withLanguage);
            } catch (Refusal refusal) {
                hungry.get(i).stop(refusal.outcome(), refusal.detail());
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

    private List<Comment> fetchComments(List<Pick> picks) {
        List<Question> questions = picks.stream()
                .flatMap(pick -> pick.lane().threadRequest(pick.post(), plan.numCommentsPerPost()).stream()
                        .map(request -> new Question(pick.lane(), request)))
                .toList();
        List<Fetched<Replies>> threads = unlessRateLimited(Fetched.grouped(
                questions,
                question -> question.lane().provider().orElseThrow(),
                (provider, own) -> provider.threads(
                        Errand.of(run), own.stream().map(Question::request).toList())));
        List<Comment> comments = new ArrayList<>();
        for (int i = 0; i < threads.size(); i++) {
            comments.addAll(questions.get(i).lane().commentsOf(threads.get(i)));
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
