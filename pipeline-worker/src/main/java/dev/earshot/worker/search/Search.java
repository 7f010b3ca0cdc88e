package dev.earshot.worker.search;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.Results;
import dev.earshot.contracts.run.RunState;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.contracts.run.Step;
import dev.earshot.worker.enrich.Enrichment;
import dev.earshot.worker.job.Ahead;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.job.RunChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One execution of a search: analyses each batch while the next is fetched, and sends it with the place that it had reached. */
final class Search {
    /** Keeps an update well under Kafka's limit even when every post has a hundred long comments. */
    private static final int COMMENT_CHARACTERS_AN_UPDATE = 1 << 20;

    private final RunChannel run;
    private final SearchPlan plan;
    private final Gathering gathering;
    private final Enrichment enrichment;

    private record Place(SearchCheckpoint checkpoint, boolean isEnd, Report report) {}

    private record Gathered(Gathering.Batch batch, Place after) {}

    Search(RunChannel run, SearchPlan plan, Gathering gathering, Enrichment enrichment) {
        this.run = run;
        this.plan = plan;
        this.gathering = gathering;
        this.enrichment = enrichment;
    }

    Ending run() {
        run.send(run.state(), Results.NONE);
        while (!gathering.isDone()) {
            Optional<Duration> idle = gathering.idleFor();
            if (idle.isPresent()) {
                throw new Postponed(idle.get(), "a platform's rate limit is reached");
            }
            sendUntilIdle();
        }
        run.send(stateAt(place()), Results.NONE);
        Optional<String> failure = SearchReports.failure(run.state().report());
        if (failure.isPresent()) {
            return Ending.failed(failure.get());
        }
        run.completed(Step.SCRAPING, Step.ANALYSIS);
        return Ending.COMPLETED;
    }

    private void sendUntilIdle() {
        try (var batches = new Ahead<>(this::gather, run::abandon)) {
            for (var next = batches.next(); next.isPresent(); next = batches.next()) {
                send(next.get().batch(), next.get().after());
            }
        }
    }

    private Optional<Gathered> gather() {
        return gathering.isDone() || gathering.idleFor().isPresent()
                ? Optional.empty()
                : Optional.of(new Gathered(gathering.next(), place()));
    }

    private Place place() {
        return new Place(gathering.checkpoint(), gathering.isDone(), SearchReports.of(plan, gathering.lanes()));
    }

    private void send(Gathering.Batch batch, Place after) {
        List<CollectedPost> posts =
                enrichment.enrich(batch.posts().stream().map(CollectedPost::of).toList());
        List<Comment> comments = new ArrayList<>();
        long size = 0;
        for (Comment comment : batch.comments()) {
            comments.add(comment);
            size += Json.write(comment).length();
            if (size > COMMENT_CHARACTERS_AN_UPDATE) {
                run.send(run.state(), Results.ofPosts(List.of(), List.copyOf(comments)));
                comments.clear();
                size = 0;
            }
        }
        run.send(stateAt(after), Results.ofPosts(posts, comments));
    }

    private RunState stateAt(Place place) {
        int done = place.checkpoint().taken().size();
        return enrichment.recordedIn(run.state()
                .withCheckpoint(Json.write(place.checkpoint()))
                .withProgress(done, place.isEnd() ? done : plan.count())
                .withReport(place.report()));
    }
}
