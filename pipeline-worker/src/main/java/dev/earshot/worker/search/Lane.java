package dev.earshot.worker.search;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.search.SearchCheckpoint.LaneState;
import dev.earshot.worker.search.SearchCheckpoint.Position;
import dev.earshot.worker.search.SearchCheckpoint.Rest;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Provider;
import dev.earshot.worker.source.Providers;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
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
    private final Set<Meeting> met = new HashSet<>();
    private @Nullable OpenPage page;
    private @Nullable Rest rest;
    private int pages;
    private int count;
    private int threadsMissedInARow;
    private boolean asksForComments = true;
    private LaneLog log;

    private record Meeting(@Nullable String words, String postId) {}

    Lane(Query query, Providers.Choice choice, LaneState from) {
        this.query = query;
        this.provider = choice instanceof Providers.Choice.Ready ready ? ready.provider() : null;
        this.queries = provider == null || query.words() == null || query.isForOnePost()
                ? List.of()
                : provider.queriesFor(query.words());
        this.positions = new ArrayDeque<>(Objects.requireNonNullElse(from.positions(), firstPages(query, queries)));
        this.count = from.count();
        this.log = Objects.requireNonNullElse(from.log(), LaneLog.CLEAN);
        this.rest = from.rest();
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

    int count() {
        return count;
    }

    LaneState state() {
        return new LaneState(provider().map(Provider::name).orElse(null), List.copyOf(positions), count, log, rest);
    }

    boolean isOpen() {
        return !positions.isEmpty();
    }

    boolean needsPage() {
        return isOpen() && page == null;
    }

    /** Empty unless it is waiting out a rate limit. */
    Optional<Duration> restLeft(Instant now) {
        return Optional.ofNullable(rest)
                .filter(until -> isOpen() && until.until().isAfter(now))
                .map(until -> Duration.between(now, until.until()));
    }

    /** Whether the answer is a rate limit that the lane may still wait out. */
    Optional<Duration> waitAskedBy(Fetched<?> answer) {
        return answer.retryAfter().filter(delay -> rest == null || rest.times() < Fetched.MAX_WAITS);
    }

    void restUntil(Instant time) {
        rest = new Rest(time, rest == null ? 1 : rest.times() + 1);
    }

    /** What the lane lacks of its share is divided among the queries that have not had their turn. */
    PageRequest pageRequest(int share) {
        int untried = (int) Math.max(
                1,
                positions.stream().filter(position -> position.cursor() == null).count());
        Position due = positions.element();
        return new PageRequest(
                query.withWords(due.words()), due.cursor(), Math.max(1, (share - count + untried - 1) / untried));
    }

    /** @param room for the texts of the posts that it holds, in characters */
    void receive(PostPage received, UnaryOperator<Post> withLanguage, long room) {
        Position due = positions.remove();
        positions.addFirst(new Position(due.words(), due.cursor(), true));
        List<Post> fresh = received.posts().stream()
                .filter(post -> met.add(new Meeting(due.words(), post.id())))
                .toList();
        List<Post> matching = fresh.stream()
                .filter(post -> provider().orElseThrow().keeps(query.withWords(due.words()), post))
                .map(this::bounded)
                .map(withLanguage)
                .filter(query::admits)
                .toList();
        if (fresh.isEmpty() && !received.posts().isEmpty()) {
            log = log.with(null, "A page only repeated earlier posts, so paging stopped there.");
        }
        if (received.shortfall() != null) {
            log = log.with(received.shortfall().outcome(), received.shortfall().detail());
        }
        log = log.skipping(due.wasRead() ? 0 : received.skipped());
        page = OpenPage.of(received, !fresh.isEmpty(), matching, room);
        pages++;
    }

    /** The next post that no lane has taken. Empty when this page has no more. */
    Optional<Post> take(Set<PostRef> taken) {
        while (page != null && !page.waiting().isEmpty()) {
            Post post = page.waiting().remove();
            if (taken.add(post.ref())) {
                count++;
                return Optional.of(post);
            }
        }
        return Optional.empty();
    }

    /** For a post whose comments must wait. Its page is still open, since pages turn only between batches. */
    void giveBack(Post post, Set<PostRef> taken) {
        taken.remove(post.ref());
        count--;
        Objects.requireNonNull(page).waiting().add(post);
    }

    /** Empty when there is nothing to ask for. */
    Optional<ThreadRequest> threadRequest(Post post, int limit) {
        boolean hasNone = limit == 0 || Long.valueOf(0).equals(post.counts().comments());
        String threadId = Objects.requireNonNull(page).threadIds().getOrDefault(post.id(), post.id());
        return hasNone || !asksForComments
                ? Optional.empty()
                : Optional.of(new ThreadRequest(query, post, threadId, limit));
    }

    /** A post is kept when its comments cannot be had. */
    List<Comment> commentsOf(Fetched<Replies> thread) {
        try {
            Replies replies = thread.orThrow();
            threadsMissedInARow = 0;
            rest = null;
            Optional.ofNullable(replies.shortfall()).ifPresent(this::noteMissingComments);
            return replies.comments().stream().map(Bounds::comment).toList();
        } catch (Refusal refusal) {
            noteMissingComments(refusal);
            if (++threadsMissedInARow >= PATIENCE || refusal.outcome() == Outcome.THROTTLED) {
                asksForComments = false;
                log = log.with(null, "Later posts were collected without their comments.");
            }
            return List.of();
        }
    }

    void turnPageIfUsedUp() {
        OpenPage done = page;
        if (done == null || !done.waiting().isEmpty()) {
            return;
        }
        page = null;
        rest = null;
        Position position = positions.remove();
        if (done.endsLane()) {
            positions.clear();
        } else if (done.next() != null) {
            positions.add(new Position(position.words(), done.next(), false));
        }
        if (done.isCut()) {
            log = log.with(Outcome.PARTIAL, "A page was too large to be kept whole.");
        }
        if (isOpen() && pages >= MAX_PAGES) {
            stop(Outcome.PARTIAL, "The search stopped after " + MAX_PAGES + " pages, of which few posts matched.");
        }
    }

    void stop(Outcome outcome, String detail) {
        positions.clear();
        log = log.with(outcome, detail);
    }

    /** The archive's posts are stored already, and must not be cut on their way back. */
    private Post bounded(Post post) {
        Post cut = provider().orElseThrow().name().equals(Source.ARCHIVE) ? post : Bounds.post(post);
        if (!cut.text().equals(post.text())) {
            log = log.with(null, "Texts were cut at " + Bounds.MAX_TEXT + " characters.");
        }
        return cut;
    }

    private void noteMissingComments(Refusal refusal) {
        Outcome outcome = refusal.outcome() == Outcome.THROTTLED ? Outcome.THROTTLED : Outcome.PARTIAL;
        boolean isSaid = log.details().stream().anyMatch(detail -> detail.startsWith(MISSING_COMMENTS));
        if (!isSaid || LaneLog.worse(log.trouble(), outcome) != log.trouble()) {
            log = log.with(outcome, MISSING_COMMENTS + refusal.detail());
        }
    }

    private static List<Position> firstPages(Query query, List<String> queries) {
        return queries.isEmpty()
                ? List.of(new Position(query.words(), null, false))
                : queries.stream()
                        .map(words -> new Position(words, null, false))
                        .toList();
    }
}
