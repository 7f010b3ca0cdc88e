package dev.earshot.worker.search;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Gathers a search's posts, batch by batch. The lane with the fewest posts gives the next, so lanes share the count
 * evenly, and what one cannot fill goes to the others. While one waits out a rate limit, the others take only their share.
 */
final class Gathering {
    private static final int BATCH = 3 * Fetched.CONCURRENCY;

    /** A listing can be large, slow and paid for, so a run with many stores what it has after each few. */
    private static final int LISTINGS_AT_ONCE = 12;

    /** For the texts of the posts that all lanes hold, in characters. */
    private static final long ROOM = 32L << 20;

    private final SearchPlan plan;
    private final List<Lane> lanes;
    private final Set<PostRef> taken;
    private final Errand errand;
    private final UnaryOperator<Post> withLanguage;
    private final Clock clock;

    record Batch(List<Post> posts, List<Comment> comments) {}

    private record Pick(Lane lane, Post post) {}

    private record Question(Lane lane, ThreadRequest request) {}

    Gathering(
            SearchPlan plan,
            List<Lane> lanes,
            List<PostRef> taken,
            Errand errand,
            UnaryOperator<Post> withLanguage,
            Clock clock) {
        this.plan = plan;
        this.lanes = lanes;
        this.taken = new LinkedHashSet<>(taken);
        this.errand = errand;
        this.withLanguage = withLanguage;
        this.clock = clock;
    }

    List<Lane> lanes() {
        return lanes;
    }

    SearchCheckpoint checkpoint() {
        return new SearchCheckpoint(lanes.stream().map(Lane::state).toList(), List.copyOf(taken));
    }

    boolean isDone() {
        return taken.size() >= plan.count() || lanes.stream().noneMatch(Lane::isOpen);
    }

    /** How long it is until anything can be done; empty when something can be now. */
    Optional<Duration> idleFor() {
        Instant now = clock.instant();
        return due(now).isEmpty()
                ? lanes.stream().flatMap(lane -> lane.restLeft(now).stream()).min(Comparator.naturalOrder())
                : Optional.empty();
    }

    /** A batch may be empty, when its pages had no match or a rate limit came in between. */
    Batch next() {
        fetchPages();
        Batch batch = withComments(pick());
        lanes.forEach(Lane::turnPageIfUsedUp);
        return batch;
    }

    /** Each open lane's part of what the closed ones have left. */
    private int share() {
        int open = (int) Math.max(1, lanes.stream().filter(Lane::isOpen).count());
        int left = plan.count()
                - lanes.stream()
                        .filter(lane -> !lane.isOpen())
                        .mapToInt(Lane::count)
                        .sum();
        return (left + open - 1) / open;
    }

    /** The lanes that may give a post now, in the order of their turns. */
    private List<Lane> due(Instant now) {
        int share = share();
        int owed = lanes.stream()
                .filter(lane -> lane.restLeft(now).isPresent())
                .mapToInt(lane -> Math.max(0, share - lane.count()))
                .sum();
        return taken.size() + owed >= plan.count()
                ? List.of()
                : lanes.stream()
                        .filter(lane -> lane.isOpen() && lane.restLeft(now).isEmpty() && lane.count() < share)
                        .sorted(Comparator.comparingInt(Lane::count))
                        .toList();
    }

    private void fetchPages() {
        List<Lane> wanted = due(clock.instant()).stream()
                .limit(plan.count() - taken.size())
                .filter(Lane::needsPage)
                .toList();
        List<Lane> hungry = Stream.concat(
                        wanted.stream()
                                .filter(lane -> lane.query().isForOnePost())
                                .limit(BATCH),
                        wanted.stream()
                                .filter(lane -> !lane.query().isForOnePost())
                                .limit(LISTINGS_AT_ONCE))
                .toList();
        int share = share();
        List<Fetched<PostPage>> pages = Fetched.grouped(
                hungry,
                lane -> lane.provider().orElseThrow(),
                (provider, own) -> provider.pages(
                        errand,
                        own.stream().map(lane -> lane.pageRequest(share)).toList()));
        for (int i = 0; i < pages.size(); i++) {
            receive(hungry.get(i), pages.get(i));
        }
    }

    private void receive(Lane lane, Fetched<PostPage> page) {
        Optional<Duration> wait = lane.waitAskedBy(page);
        if (wait.isPresent()) {
            lane.restUntil(clock.instant().plus(wait.get()));
            return;
        }
        try {
            lane.receive(page.orThrow(), withLanguage, ROOM / lanes.size());
        } catch (Refusal refusal) {
            lane.stop(refusal.outcome(), refusal.detail());
        }
    }

    /** Stops at a lane that needs its next page, so that it does not lose its turn. */
    private List<Pick> pick() {
        Instant now = clock.instant();
        List<Pick> picks = new ArrayList<>();
        while (picks.size() < BATCH) {
            Optional<Lane> turn = due(now).stream().findFirst();
            Optional<Pick> pick = turn.flatMap(lane -> lane.take(taken).map(post -> new Pick(lane, post)));
            if (pick.isEmpty()) {
                break;
            }
            picks.add(pick.get());
        }
        return picks;
    }

    /** A post whose comments met a rate limit goes back to its lane, and the rest go on. */
    private Batch withComments(List<Pick> picks) {
        List<Question> questions = picks.stream()
                .flatMap(pick -> pick.lane().threadRequest(pick.post(), plan.numCommentsPerPost()).stream()
                        .map(request -> new Question(pick.lane(), request)))
                .toList();
        List<Fetched<Replies>> threads = Fetched.grouped(
                questions,
                question -> question.lane().provider().orElseThrow(),
                (provider, own) -> provider.threads(
                        errand, own.stream().map(Question::request).toList()));
        List<Comment> comments = new ArrayList<>();
        Map<Lane, Duration> waits = new HashMap<>();
        for (int i = 0; i < threads.size(); i++) {
            Lane lane = questions.get(i).lane();
            Optional<Duration> wait = lane.waitAskedBy(threads.get(i));
            if (wait.isPresent()) {
                lane.giveBack(questions.get(i).request().post(), taken);
                waits.put(lane, wait.get());
            } else {
                comments.addAll(lane.commentsOf(threads.get(i)));
            }
        }
        waits.forEach((lane, wait) -> lane.restUntil(clock.instant().plus(wait)));
        return new Batch(
                picks.stream()
                        .map(Pick::post)
                        .filter(post -> taken.contains(post.ref()))
                        .toList(),
                comments);
    }
}
