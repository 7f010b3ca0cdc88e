package dev.earshot.worker.source.youtube;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.call.Parameters;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes whole posts of the videos that a search or a playlist names, which takes their counts and their channels. */
final class YouTubeVideos {
    private final YouTubeApi api;
    private final Clock clock;

    YouTubeVideos(YouTubeApi api, Clock clock) {
        this.api = api;
        this.clock = clock;
    }

    PostPage one(String id) throws Refusal {
        List<JsonNode> found = withCounts(List.of(id));
        if (found.isEmpty()) {
            throw Refusal.failed("YouTube has no public video at this address.");
        }
        return page(found, null);
    }

    /** A search is dear, so its hits are kept even when their counts cannot be had. */
    PostPage ofSearch(YouTubeApi.Listing search) {
        List<JsonNode> hits = search.items().stream()
                .filter(hit -> !hit.at("/id/kind").asText().matches("youtube#(channel|playlist)"))
                .toList();
        try {
            Map<String, JsonNode> videos = byId(withCounts(idsOf(hits)));
            return page(
                    hits.stream()
                            .map(hit ->
                                    videos.getOrDefault(hit.at("/id/videoId").asText(), hit))
                            .toList(),
                    search.next());
        } catch (Refusal refusal) {
            Refusal cause = refusal.causing("Some videos lack their counts.");
            return page(hits, search.next())
                    .despite(cause.outcome() == Outcome.FAILED ? Refusal.partial(cause.detail()) : cause);
        }
    }

    /** A playlist also names videos that are private or deleted, and those are left out. */
    PostPage ofPlaylist(String playlistId, int size, @Nullable String pageToken) throws Refusal {
        YouTubeApi.Listing items = items(playlistId, size, pageToken);
        return page(withCounts(idsOf(items.items())), items.next());
    }

    /** For a profile, whose channel is known already. */
    List<Post> latest(JsonNode channel, String playlistId, int size) throws Refusal {
        return withCounts(idsOf(items(playlistId, size, null).items())).stream()
                .flatMap(video -> YouTubeRecords.post(video, byId(List.of(channel)), clock.instant()).stream())
                .toList();
    }

    private YouTubeApi.Listing items(String playlistId, int size, @Nullable String pageToken) throws Refusal {
        return api.list(
                "playlistItems",
                Parameters.of("part", "snippet")
                        .and("playlistId", playlistId)
                        .and("maxResults", size)
                        .and("pageToken", pageToken));
    }

    private PostPage page(List<JsonNode> videos, @Nullable String next) {
        Map<String, JsonNode> channels = channelsOf(videos);
        return PostPage.read(videos, video -> YouTubeRecords.post(video, channels, clock.instant()), next);
    }

    /** Without its channel a video is still whole: its author then goes by the channel's id. */
    private Map<String, JsonNode> channelsOf(List<JsonNode> videos) {
        List<String> ids = videos.stream()
                .flatMap(video -> Stream.ofNullable(Fields.key(video.at("/snippet/channelId"))))
                .distinct()
                .toList();
        try {
            return byId(lookUp("channels", "snippet", ids));
        } catch (Refusal refusal) {
            return Map.of();
        }
    }

    private List<JsonNode> withCounts(List<String> ids) throws Refusal {
        return lookUp("videos", "snippet,statistics", ids);
    }

    private List<JsonNode> lookUp(String resource, String parts, List<String> ids) throws Refusal {
        return ids.isEmpty()
                ? List.of()
                : api.list(resource, Parameters.of("part", parts).and("id", String.join(",", ids)))
                        .items();
    }

    private static List<String> idsOf(List<JsonNode> records) {
        return records.stream()
                .flatMap(record -> Stream.ofNullable(YouTubeRecords.videoId(record)))
                .toList();
    }

    private static Map<String, JsonNode> byId(List<JsonNode> records) {
        return records.stream()
                .collect(Collectors.toMap(
                        record -> record.path("id").asText(), record -> record, (first, again) -> first));
    }
}
