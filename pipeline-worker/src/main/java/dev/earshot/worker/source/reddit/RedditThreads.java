package dev.earshot.worker.source.reddit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Comment;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.Stems;
import dev.earshot.worker.source.Urls;
import dev.earshot.worker.source.call.Parameters;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads a post's page: the post, and its tree of comments, whose folded branches ({@code more}) take further calls. */
final class RedditThreads {
    private static final int MAX_UNFOLDINGS = 5;
    private static final int MAX_IDS_A_CALL = 100;
    private static final int COMMENTS_SEARCHED = 500;

    private final RedditApi api;
    private final Clock clock;

    /** Reddit allows a client one call to {@code morechildren} at a time. */
    private final Object unfolding = new Object();

    RedditThreads(RedditApi api, Clock clock) {
        this.api = api;
        this.clock = clock;
    }

    PostPage post(String postId) throws Refusal {
        return api.listing(api.get(pathOf(postId), Parameters.of("limit", 1)).path(0))
                .page(clock.instant());
    }

    Replies top(String postId, int limit) throws Refusal {
        return read(postId, limit, new Tree(comment -> true), limit);
    }

    Replies search(String postId, String words, int limit) throws Refusal {
        return read(postId, COMMENTS_SEARCHED, new Tree(comment -> Stems.holdsAll(comment.text(), words)), limit);
    }

    private Replies read(String postId, int asked, Tree tree, int limit) throws Refusal {
        tree.add(commentsAt(pathOf(postId), asked));
        try {
            for (int calls = 0; calls < MAX_UNFOLDINGS && tree.comments.size() < limit && tree.hasFolds(); calls++) {
                tree.add(unfold(postId, tree, asked));
            }
        } catch (Refusal shortfall) {
            return Replies.mostLiked(tree.comments.values(), limit, shortfall);
        }
        return Replies.mostLiked(tree.comments.values(), limit, null);
    }

    private List<JsonNode> unfold(String postId, Tree tree, int asked) throws Refusal {
        if (tree.foldedIds.isEmpty()) {
            return commentsAt(pathOf(postId) + "/_/" + Urls.encode(tree.deepParents.remove()), asked);
        }
        List<String> ids = new ArrayList<>();
        while (!tree.foldedIds.isEmpty() && ids.size() < MAX_IDS_A_CALL) {
            ids.add(tree.foldedIds.remove());
        }
        JsonNode things;
        synchronized (unfolding) {
            things = api.post(
                            "/api/morechildren",
                            Parameters.of("api_type", "json")
                                    .and("link_id", postId)
                                    .and("children", String.join(",", ids))
                                    .and("sort", "top"))
                    .at("/json/data/things");
        }
        if (!things.isArray()) {
            throw api.unreadable();
        }
        return things.valueStream().toList();
    }

    private List<JsonNode> commentsAt(String path, int asked) throws Refusal {
        return api.listing(api.get(path, Parameters.of("limit", asked).and("sort", "top"))
                        .path(1))
                .things();
    }

    private static String pathOf(String postId) {
        return "/comments/" + withoutKind(postId);
    }

    private static String withoutKind(String fullName) {
        return fullName.substring(fullName.indexOf('_') + 1);
    }

    /** The wanted comments so far, and where more of them are folded away. */
    private final class Tree {
        private final Predicate<Comment> wanted;
        private final Map<String, Comment> comments = new LinkedHashMap<>();
        private final Deque<String> foldedIds = new ArrayDeque<>();

        /** Comments whose replies lie too deep for the page, and have a page of their own. */
        private final Deque<String> deepParents = new ArrayDeque<>();

        Tree(Predicate<Comment> wanted) {
            this.wanted = wanted;
        }

        void add(Iterable<JsonNode> things) {
            for (JsonNode thing : things) {
                JsonNode data = thing.path("data");
                if (thing.path("kind").asText().equals("more")) {
                    noteFold(data);
                } else {
                    RedditRecords.comment(data, clock.instant())
                            .filter(comment -> !RedditRecords.isGone(comment) && wanted.test(comment))
                            .ifPresent(comment -> comments.put(comment.id(), comment));
                    add(data.at("/replies/data/children"));
                }
            }
        }

        boolean hasFolds() {
            return !foldedIds.isEmpty() || !deepParents.isEmpty();
        }

        private void noteFold(JsonNode more) {
            if (more.path("children").isEmpty()) {
                deepParents.add(withoutKind(more.path("parent_id").asText()));
            }
            more.path("children").forEach(id -> foldedIds.add(id.asText()));
        }
    }
}
