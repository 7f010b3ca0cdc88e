package dev.earshot.worker.search;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.kit.address.Target;
import dev.earshot.worker.search.SearchCheckpoint.LaneState;
import dev.earshot.worker.search.SearchCheckpoint.Position;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Provider;
import dev.earshot.worker.source.Providers;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One stream of posts in a search: a source's answers to the prompt, or what lies at one address. A prompt may have become
 * several queries, which give a page each in turn.
 */
final class Lane {
    /** Bounds a search whose posts nearly all fall outside its dates or language. */
    private static final int MAX_PAGES = 50;

    /** After this many failures in a row, asking for more comments would only cost time. */
    private static final int PATIENCE = 20;

    private static final String MISSING_COMMENTS = "Some comments are missing. ";

    private final Query query;
    private final @Nullable Provider provider;
    private final List<String> queries;
    private final Deque<Position> positions;
    private final Deque<Post> waiting = new ArrayDeque<>();
    private final Map<String, String> threadIds = new HashMap<>();
    private final Set<Meeting> met = new HashSet<>();
    private boolean isLastPage;
    private @Nullable String nextCursor;
    private int pages;
    private int count;
    private int threadsMissedInARow;
    private LaneLog log;

    private record Meeting(@Nullable String words, String postId) {}

    Lane(Query query, Providers.Choice choice, LaneState from) {
        this.query = query;
        this.provider = choice instanceof Providers.Choice.Ready ready ? ready.provider() : null;
        this.queries = provider == null
                        || query.words() == null
                        || query.target() instanceof Target.SinglePost
                        || query.target() instanceof Target.Link
                ? List.of()
                : provider.queriesFor(query.words());
        this.positions = new ArrayDeque<>(Objects.requireNonNullElse(from.positions(), firstPages(query, queries)));
        this.count = from.count();
        this.log = Objects.requireNonNullElse(from.log(), LaneLog.CLEAN);
        if (choice instanceof Providers.Choice.Unavailable unavailable) {
            stop(Outcome.UNAVAILABLE, unavailable.detail());
        }
    }

    Query query() {
        return query;
    }

    /** What its words are searched as. */
    List<String> queries() {
        return queries;
    }

    Optional<Provider> provider() {
        return Optional.ofNullable(provider);
    }

    LaneState state() {
        return new LaneState(provider().map(Provider::name).orElse(null), List.copyOf(positions), count, log);
    }

    boolean isOpen() {
        return !positions.isEmpty();
    }

    boolean needsPage() {
        return isOpen() && waiting.isEmpty();
    }

    /** The lane's share of the run is divided among the queries that have not had their turn. */
    PageRequest pageRequest(int share) {
        long untried = Math.max(
                1,
                positions.stream().filter(position -> position.cursor() == null).count());
        Position due = positions.element();
        return new PageRequest(query.withWords(due.words()), due.cursor(), (int) ((share + untried - 1) / untried));
    }

    /** Empty when there is nothing to ask for. */
    Optional<ThreadRequest> threadRequest(Post post, int limit) {
        boolean hasNone = limit == 0 || Long.valueOf(0).equals(post.counts().comments());
        return hasNone || threadsMissedInARow >= PATIENCE
                ? Optional.empty()
                : Optional.of(new ThreadRequest(query, post, threadIds.getOrDefault(post.id(), post.id()), limit));
    }

    /** A page that brings nothing new is its query's last, whatever its cursor says. */
    void receive(PostPage received, UnaryOperator<Post> withLanguage) {
        Position due = positions.element();
        List<Post> fresh = received.posts().stream()
                .filter(post -> met.add(new Meeting(due.words(), post.id())))
                .toList();
        fresh.stream()
                .filter(post -> provider().orElseThrow().keeps(query.withWords(due.words()), post))
                .map(withLanguage)
                .filter(query::admits)
                .forEach(waiting::add);
        if (fresh.isEmpty() && !received.posts().isEmpty()) {
            log = log.with(null, "A page only repeated earlier posts, so paging stopped there.");
        }
        if (received.shortfall() != null) {
            log = log.with(received.shortfall().outcome(), received.shortfall().detail());
        }
        log = log.skipping(received.skipped());
        threadIds.putAll(received.threadIds());
        isLastPage = received.shortfall() != null && received.shortfall().outcome() != Outcome.PARTIAL;
        nextCursor = fresh.isEmpty() ? null : received.next();
        pages++;
        turnPageWhenUsedUp();
    }

    /** The next post that no lane has taken. Empty when this page has no more. */
    Optional<Post> take(Set<PostRef> taken) {
        while (!waiting.isEmpty()) {
            Post post = waiting.remove();
            turnPageWhenUsedUp();
            if (taken.add(post.ref())) {
                count++;
                return Optional.of(post);
            }
        }
        return Optional.empty();
    }

    void stop(Outcome outcome, String detail) {
        positions.clear();
        log = log.with(outcome, detail);
    }

    /** A post is kept when its comments cannot be had. */
    List<Comment> commentsOf(Fetched<Replies> thread) {
        try {
            Replies replies = thread.orThrow();
            threadsMissedInARow = threadsMissedInARow >= PATIENCE ? PATIENCE : 0;
            Optional.ofNullable(replies.shortfall()).ifPresent(this::noteMissingComments);
            return replies.comments();
        } catch (Refusal refusal) {
            threadsMissedInARow = refusal.outcome() == Outcome.THROTTLED ? PATIENCE : threadsMissedInARow + 1;
            noteMissingComments(refusal);
            if (threadsMissedInARow >= PATIENCE) {
                log = log.with(null, "Later posts were collected without their comments.");
            }
            return List.of();
        }
    }

    private void noteMissingComments(Refusal refusal) {
        Outcome outcome = refusal.outcome() == Outcome.THROTTLED ? Outcome.THROTTLED : Outcome.PARTIAL;
        if (LaneLog.worse(log.trouble(), outcome) != log.trouble()
                || log.details().stream().noneMatch(detail -> detail.startsWith(MISSING_COMMENTS))) {
            log = log.with(outcome, MISSING_COMMENTS + refusal.detail());
        }
    }

    private void turnPageWhenUsedUp() {
        if (!waiting.isEmpty()) {
            return;
        }
        Position done = positions.remove();
        if (isLastPage) {
            positions.clear();
        } else if (nextCursor != null) {
            positions.add(new Position(done.words(), nextCursor));
        }
        if (isOpen() && pages >= MAX_PAGES) {
            stop(Outcome.PARTIAL, "The search stopped after " + MAX_PAGES + " pages, of which few posts matched.");
        }
    }

    private static List<Position> firstPages(Query query, List<String> queries) {
        return queries.isEmpty()
                ? List.of(new Position(query.words(), null))
                : queries.stream().map(words -> new Position(words, null)).toList();
    }
}
