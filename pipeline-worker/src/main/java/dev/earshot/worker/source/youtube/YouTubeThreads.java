package dev.earshot.worker.source.youtube;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Comment;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import dev.earshot.worker.source.call.Parameters;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a video's comments: its top threads and then, while there is room, the replies that those did not include. */
final class YouTubeThreads {
    private static final int MAX_CALLS = 5;
    private static final int PAGE_SIZE = 100;

    private final YouTubeApi api;
    private final Clock clock;
    private final ThreadRequest request;
    private final Map<String, Comment> comments = new LinkedHashMap<>();
    private final List<String> withMoreReplies = new ArrayList<>();
    private int calls;

    YouTubeThreads(YouTubeApi api, Clock clock, ThreadRequest request) {
        this.api = api;
        this.clock = clock;
        this.request = request;
    }

    Replies read() throws Refusal {
        try {
            Parameters threads = Parameters.of("part", "snippet,replies")
                    .and("videoId", request.post().id())
                    .and("order", "relevance");
            pages("commentThreads", threads, this::addThread);
            for (String parent : withMoreReplies) {
                pages("comments", Parameters.of("part", "snippet").and("parentId", parent), this::add);
            }
        } catch (Refusal refusal) {
            if (refusal.hasCode("commentsDisabled", "videoNotFound")) {
                return Replies.NONE;
            }
            if (comments.isEmpty()) {
                throw refusal;
            }
            return Replies.mostLiked(comments.values(), request.limit(), refusal);
        }
        return Replies.mostLiked(comments.values(), request.limit(), null);
    }

    private void pages(String resource, Parameters parameters, Consumer<JsonNode> reader) throws Refusal {
        String token = null;
        while (comments.size() < request.limit() && calls++ < MAX_CALLS) {
            YouTubeApi.Listing page = api.list(
                    resource,
                    parameters
                            .and("textFormat", "plainText")
                            .and("maxResults", PAGE_SIZE)
                            .and("pageToken", token));
            page.items().forEach(reader);
            if (page.next() == null || page.next().equals(token)) {
                return;
            }
            token = page.next();
        }
    }

    private void addThread(JsonNode thread) {
        JsonNode top = thread.at("/snippet/topLevelComment");
        JsonNode replies = thread.at("/replies/comments");
        add(top);
        Fields.each(replies).forEach(this::add);
        if (thread.at("/snippet/totalReplyCount").asInt() > replies.size()) {
            withMoreReplies.add(top.path("id").asText());
        }
    }

    private void add(JsonNode record) {
        YouTubeRecords.comment(record, request.post().ref(), clock.instant())
                .ifPresent(comment -> comments.put(comment.id(), comment));
    }
}
