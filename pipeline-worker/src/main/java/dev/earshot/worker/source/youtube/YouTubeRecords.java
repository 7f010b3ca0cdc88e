package dev.earshot.worker.source.youtube;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.MediaFields;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PersonFields;
import dev.earshot.worker.source.PlainText;
import dev.earshot.worker.source.Urls;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Maps the records of YouTube's API. A channel goes by its handle where that is known, and else by its id. */
final class YouTubeRecords {
    private YouTubeRecords() {}

    /** @param channels by id; a video's own record has neither its channel's handle nor its picture */
    static Optional<Post> post(JsonNode video, Map<String, JsonNode> channels, Instant observedAt) {
        JsonNode snippet = video.path("snippet");
        JsonNode statistics = video.path("statistics");
        String id = videoId(video);
        String title = Fields.text(snippet.path("title"));
        if (id == null || title == null) {
            return Optional.empty();
        }
        // Only a search escapes its texts.
        UnaryOperator<String> plain = video.path("id").isObject() ? PlainText::ofEscaped : String::strip;
        return Optional.of(new Post(
                Source.YOUTUBE,
                id,
                author(snippet, channels.getOrDefault(snippet.path("channelId").asText(), MissingNode.getInstance())),
                plain.apply(title),
                plain.apply(Fields.textOrEmpty(snippet.path("description"))),
                watchUrl(id),
                Fields.language(Fields.first(snippet, "/defaultLanguage", "/defaultAudioLanguage")),
                MediaFields.media(
                                Media.Type.VIDEO,
                                snippet.path("thumbnails").valueStream().flatMap(MediaFields::version),
                                null)
                        .toList(),
                new Counts(
                        Fields.count(statistics.path("viewCount")),
                        Fields.count(statistics.path("likeCount")),
                        Fields.count(statistics.path("commentCount")),
                        null,
                        observedAt),
                Fields.time(snippet.path("publishedAt"))));
    }

    /** Of a video, a search hit or an item of a playlist. */
    static @Nullable String videoId(JsonNode record) {
        return Fields.key(
                Fields.first(record, "/id/videoId", "/snippet/resourceId/videoId", "/contentDetails/videoId", "/id"));
    }

    static Optional<Comment> comment(JsonNode comment, PostRef video, Instant observedAt) {
        JsonNode snippet = comment.path("snippet");
        String id = Fields.key(comment.path("id"));
        String text = Fields.text(Fields.first(snippet, "/textOriginal", "/textDisplay"));
        if (id == null || text == null) {
            return Optional.empty();
        }
        JsonNode name = snippet.path("authorDisplayName");
        boolean isHandle = name.asText().startsWith("@");
        Author author = Authors.of(
                Source.YOUTUBE,
                Fields.key(isHandle ? name : snippet.at("/authorChannelId/value")),
                isHandle ? MissingNode.getInstance() : name,
                snippet.path("authorProfileImageUrl"));
        return Optional.of(new Comment(
                video,
                id,
                Objects.requireNonNullElse(Fields.key(snippet.path("parentId")), video.id()),
                author,
                text.strip(),
                Fields.count(snippet.path("likeCount")),
                Fields.time(snippet.path("publishedAt")),
                observedAt));
    }

    static Person person(JsonNode channel, List<Post> videos) {
        JsonNode snippet = channel.path("snippet");
        JsonNode statistics = channel.path("statistics");
        boolean hidesFollowers = statistics.path("hiddenSubscriberCount").asBoolean();
        return new PersonFields()
                .named(Fields.text(snippet.path("title")), picture(channel))
                .describedAs(Fields.text(snippet.path("description")), null)
                .counting(
                        hidesFollowers ? null : Fields.count(statistics.path("subscriberCount")),
                        null,
                        Fields.count(statistics.path("videoCount")))
                .livingIn(snippet.path("country"), MissingNode.getInstance())
                .joined(snippet.path("publishedAt"))
                .with("channel_id", Fields.key(channel.path("id")))
                .with("total_views", Fields.count(statistics.path("viewCount")))
                .who(videos, List.of());
    }

    static String watchUrl(String id) {
        return "https://www.youtube.com/watch?v=" + Urls.encode(id);
    }

    private static Author author(JsonNode snippet, JsonNode channel) {
        JsonNode handle = channel.at("/snippet/customUrl");
        return Authors.of(
                Source.YOUTUBE,
                Fields.key(handle.asText().startsWith("@") ? handle : snippet.path("channelId")),
                snippet.path("channelTitle"),
                picture(channel));
    }

    private static JsonNode picture(JsonNode channel) {
        return Fields.first(channel.at("/snippet/thumbnails"), "/medium/url", "/default/url");
    }
}
