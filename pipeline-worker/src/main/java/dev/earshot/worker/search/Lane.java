package dev.earshot.worker.search;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.search.SearchCheckpoint.LaneState;
import dev.earshot.worker.search.SearchCheckpoint.Trouble;
import dev.earshot.worker.source.Provider;
import dev.earshot.worker.source.Providers;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One stream of posts in a search: a source's answers to the prompt, or what lies at one address. */
final class Lane {
    /** Bounds a search whose posts nearly all fall outside its dates or language. */
    private static final int MAX_PAGES = 50;

    private final Query query;
    private final @Nullable Provider provider;
    private final Deque<Post> waiting = new ArrayDeque<>();
    private final Set<String> met = new HashSet<>();
    private @Nullable String cursor;
    private @Nullable String nextCursor;
    private boolean finished;
    private int pages;
    private int count;
    private @Nullable Trouble trouble;

    Lane(Query query, Providers.Choice choice, LaneState from) {
        this.query = query;
        this.provider = choice instanceof Providers.Choice.Ready ready ? ready.provider() : null;
        this.cursor = from.cursor();
        this.finished = from.finished();
        this.count = from.count();
        this.trouble = from.trouble();
        if (choice instanceof Providers.Choice.Unavailable unavailable) {
            stop(new Trouble(Outcome.UNAVAILABLE, unavailable.detail()));
        }
    }

    Source source() {
        return query.source();
    }

    @Nullable
    String providerName() {
        return provider == null ? null : provider.name();
    }

    Optional<String> caveat() {
        return provider == null ? Optional.empty() : provider.caveat(query);
    }

    LaneState state() {
        return new LaneState(providerName(), cursor, finished, count, trouble);
    }

    boolean isOpen() {
        return !finished;
    }

    boolean needsPage() {
        return !finished && waiting.isEmpty();
    }

    /** May run on another thread, and changes nothing. */
    Provider.PostPage fetchPage() throws Refusal {
        return provider().posts(query, cursor);
    }

    /** May run on another thread, and changes nothing. */
    Provider.Replies fetchComments(Post post, int limit) throws Refusal {
        boolean hasNone = limit == 0 || Long.valueOf(0).equals(post.counts().comments());
        return hasNone ? Provider.Replies.of(List.of()) : provider().comments(query, post, limit);
    }

    /** A page that brings nothing new is the last, whatever its cursor says. */
    void receive(Provider.PostPage page, UnaryOperator<Post> withLanguage) {
        List<Post> fresh =
                page.posts().stream().filter(post -> !met.contains(post.id())).toList();
        fresh.forEach(post -> met.add(post.id()));
        fresh.stream()
                .filter(post -> provider().keeps(query, post))
                .map(withLanguage)
                .filter(query::admits)
                .forEach(waiting::add);
        nextCursor = fresh.isEmpty() ? null : page.next();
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

    void stop(Trouble cause) {
        finished = true;
        trouble = trouble == null || trouble.equals(cause)
                ? cause
                : new Trouble(cause.outcome(), trouble.detail() + " " + cause.detail());
    }

    void noteMissingComments(Refusal refusal) {
        if (trouble == null) {
            trouble = new Trouble(
                    refusal.outcome() == Outcome.THROTTLED ? Outcome.THROTTLED : Outcome.PARTIAL,
                    "Some comments are missing. " + refusal.detail());
        }
    }

    private void turnPageWhenUsedUp() {
        if (!waiting.isEmpty()) {
            return;
        }
        cursor = nextCursor;
        finished = nextCursor == null;
        if (!finished && pages >= MAX_PAGES) {
            stop(new Trouble(
                    Outcome.PARTIAL, "The search stopped after " + MAX_PAGES + " pages, of which few posts matched."));
        }
    }

    private Provider provider() {
        return Objects.requireNonNull(provider, "A lane without a provider is never open");
    }
}
