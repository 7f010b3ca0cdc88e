package dev.earshot.worker.source.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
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
import dev.earshot.worker.source.Urls;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Maps Bluesky's views of posts and people. A post's id is its URI, which names the author by their lasting DID. */
final class BlueskyRecords {
    private static final Pattern POST_URI = Pattern.compile("at://([^/]+)/app\\.bsky\\.feed\\.post/([^/]+)");

    private BlueskyRecords() {}

    /** False for people who have asked to be shown only to those who are signed in to Bluesky. */
    static boolean isPublic(JsonNode profile) {
        return Fields.each(profile.path("labels"))
                .noneMatch(label -> label.path("val").asText().equals("!no-unauthenticated"));
    }

    static boolean hasPublicAuthor(JsonNode view) {
        return isPublic(view.path("author"));
    }

    static Optional<Post> post(JsonNode view, Instant observedAt) {
        Matcher uri = POST_URI.matcher(String.valueOf(Fields.key(view.path("uri"))));
        JsonNode record = view.path("record");
        JsonNode embed = view.path("embed").has("media") ? view.at("/embed/media") : view.path("embed");
        if (!uri.matches() || !record.isObject()) {
            return Optional.empty();
        }
        String text = textOf(record);
        JsonNode author = view.path("author");
        return Optional.of(new Post(
                Source.BLUESKY,
                uri.group(),
                Authors.of(Source.BLUESKY, usernameOf(author), author.path("displayName"), author.path("avatar")),
                text.isEmpty() ? Fields.text(embed.at("/external/title")) : null,
                text,
                Authors.pageOf(Source.BLUESKY, uri.group(1)) + "/post/" + Urls.encode(uri.group(2)),
                record.path("langs").size() == 1 ? Fields.language(record.at("/langs/0")) : null,
                mediaOf(embed),
                new Counts(
                        null,
                        Fields.count(view.path("likeCount")),
                        Fields.count(view.path("replyCount")),
                        Fields.sum(view.path("repostCount"), view.path("quoteCount")),
                        observedAt),
                createdAt(view)));
    }

    static Optional<Comment> comment(JsonNode view, PostRef post, Instant observedAt) {
        String parent = Objects.requireNonNullElse(Fields.key(view.at("/record/reply/parent/uri")), post.id());
        return post(view, observedAt)
                .filter(reply -> !reply.text().isEmpty())
                .map(reply -> new Comment(
                        post,
                        reply.id(),
                        parent,
                        reply.author(),
                        reply.text(),
                        reply.counts().likes(),
                        reply.createdAt(),
                        observedAt));
    }

    static Person person(JsonNode profile, List<Post> posts) {
        return new PersonFields()
                .named(Fields.text(profile.path("displayName")), profile.path("avatar"))
                .describedAs(Fields.text(profile.path("description")), Fields.text(profile.path("website")))
                .verified(profile.at("/verification/verifiedStatus").asText().equals("valid"))
                .counting(
                        Fields.count(profile.path("followersCount")),
                        Fields.count(profile.path("followsCount")),
                        Fields.count(profile.path("postsCount")))
                .joined(profile.path("createdAt"))
                .with("did", Fields.key(profile.path("did")))
                .who(posts, List.of());
    }

    /** The author's program sets the time. One later than Bluesky first saw the post cannot be right. */
    static @Nullable Instant createdAt(JsonNode view) {
        return Stream.of(view.at("/record/createdAt"), view.path("indexedAt"))
                .flatMap(time -> Stream.ofNullable(Fields.time(time)))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    /** Everyone whose handle no longer checks out is shown under the same one. */
    private static @Nullable String usernameOf(JsonNode author) {
        return Fields.key(
                author.path("handle").asText().equals("handle.invalid")
                        ? author.path("did")
                        : Fields.first(author, "/handle", "/did"));
    }

    /** A long link is cut short in the text, and is whole in a facet, whose offsets count UTF-8 bytes. */
    private static String textOf(JsonNode record) {
        byte[] bytes = record.path("text").asText("").getBytes(StandardCharsets.UTF_8);
        String text = Fields.textOrEmpty(record.path("text"));
        for (JsonNode facet : Fields.each(record.path("facets")).toList()) {
            String link = Fields.webAddress(Fields.text(facet.at("/features/0/uri")));
            int start = facet.at("/index/byteStart").asInt();
            int end = facet.at("/index/byteEnd").asInt();
            if (link != null && 0 <= start && start < end && end <= bytes.length) {
                String shown = new String(bytes, start, end - start, StandardCharsets.UTF_8);
                text = shown.matches("\\S+/\\S*(\\.\\.\\.|…)")
                        ? text.replaceFirst(Pattern.quote(shown), Matcher.quoteReplacement(link))
                        : text;
            }
        }
        return text;
    }

    private static List<Media> mediaOf(JsonNode embed) {
        Stream<Media> images = Fields.each(embed.path("images"))
                .flatMap(image -> MediaFields.media(
                        Media.Type.IMAGE, MediaFields.unsized(image.path("fullsize")), Fields.text(image.path("alt"))));
        Stream<Media> video = MediaFields.media(
                Media.Type.VIDEO, MediaFields.unsized(embed.path("thumbnail")), Fields.text(embed.path("alt")));
        return Stream.concat(images, video).toList();
    }
}
