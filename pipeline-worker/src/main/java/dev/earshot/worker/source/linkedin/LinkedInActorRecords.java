package dev.earshot.worker.source.linkedin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.address.Targets;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.MediaFields;
import dev.earshot.worker.source.PersonFields;
import dev.earshot.worker.source.Urls;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Maps the rows of Apify's actors for LinkedIn: HarvestAPI's, and the posts of API Maestro's. */
public final class LinkedInActorRecords {
    private LinkedInActorRecords() {}

    public static boolean recognises(JsonNode row) {
        return (row.has("linkedinUrl") && (row.has("postedAt") || row.has("commentary")))
                || row.has("activity_urn")
                || row.has("reactionType");
    }

    public static List<Item> read(JsonNode row, Instant observedAt) {
        if (row.has("reactionType")) {
            return List.of(new Item.Unusable("the record is a reaction, and neither a post nor a comment"));
        }
        if (row.has("commentary") && !row.has("postedAt")) {
            List<Item> comments = Optional.ofNullable(Fields.key(row.path("postId")))
                    .map(id -> id.substring(id.lastIndexOf(':') + 1))
                    .or(() -> Targets.postId(
                            Source.LINKEDIN, row.path("linkedinUrl").asText()))
                    .stream()
                    .flatMap(post -> thread(row, new PostRef(Source.LINKEDIN, post), post, observedAt))
                    .<Item>map(Item.OfComment::new)
                    .toList();
            return comments.isEmpty()
                    ? List.of(new Item.Unusable("a comment needs an id, a commentary and a postId"))
                    : comments;
        }
        return Item.of(
                post(row, observedAt),
                "a post needs an id, and a text or a picture",
                post -> Fields.each(row.path("comments"))
                        .flatMap(comment -> thread(comment, post.ref(), post.id(), observedAt)));
    }

    public static PersonFields person(JsonNode profile) {
        String name = (Fields.textOrEmpty(profile.path("firstName")) + " "
                        + Fields.textOrEmpty(profile.path("lastName")))
                .strip();
        return new PersonFields()
                .named(name.isEmpty() ? null : name, Fields.first(profile, "/profilePicture/url", "/photo"))
                .describedAs(
                        Fields.text(Fields.first(profile, "/about", "/headline")),
                        Fields.text(profile.at("/websites/0")))
                .verified(Fields.flag(profile.path("verified")))
                .counting(Fields.count(profile.path("followerCount")), null, null)
                .livingIn(profile.at("/location/countryCode"), profile.at("/location/parsed/city"))
                .joined(profile.path("registeredAt"))
                .with("headline", Fields.text(profile.path("headline")))
                .with("position", Fields.text(profile.at("/experience/0/position")))
                .with("company", Fields.text(profile.at("/currentPosition/0/companyName")))
                .with("connections", Fields.count(profile.path("connectionsCount")));
    }

    private static Optional<Post> post(JsonNode row, Instant observedAt) {
        String text = Fields.textOrEmpty(Fields.first(row, "/content", "/text"));
        List<Media> media = Stream.concat(
                        Fields.each(Fields.first(row, "/postImages", "/media/items"))
                                .flatMap(
                                        image -> MediaFields.media(Media.Type.IMAGE, MediaFields.version(image), null)),
                        MediaFields.media(
                                        Media.Type.VIDEO, MediaFields.unsized(row.at("/postVideo/thumbnailUrl")), null)
                                .map(video ->
                                        video.withSpeech(null, MediaFields.address(row.at("/postVideo/videoUrl")))))
                .toList();
        var counts = new Counts(
                null,
                Fields.count(Fields.first(row, "/engagement/likes", "/stats/total_reactions")),
                Fields.count(Fields.first(row, "/engagement/comments", "/stats/comments")),
                Fields.count(Fields.first(row, "/engagement/shares", "/stats/reposts")),
                observedAt);
        String title = Fields.text(row.at("/article/title"));
        return Optional.ofNullable(Fields.key(Fields.first(row, "/id", "/activity_urn")))
                .filter(id -> !text.isEmpty() || !media.isEmpty() || title != null)
                .map(id -> new Post(
                        Source.LINKEDIN,
                        id,
                        author(row.path("author")),
                        title,
                        text,
                        Targets.withoutQuery(Fields.first(row, "/linkedinUrl", "/post_url")
                                        .asText())
                                .orElse("https://www.linkedin.com/feed/update/urn:li:activity:" + Urls.encode(id)),
                        Fields.language(row.path("post_language_code")),
                        media,
                        counts,
                        Fields.time(
                                Fields.first(row, "/postedAt/timestamp", "/postedAt/date", "/posted_at/timestamp"))));
    }

    private static Stream<Comment> thread(JsonNode comment, PostRef post, String parentId, Instant observedAt) {
        String id = Fields.key(comment.path("id"));
        String text = Fields.text(comment.path("commentary"));
        if (id == null || text == null) {
            return Stream.empty();
        }
        JsonNode reactions = comment.path("reactionTypeCounts");
        Long likes = reactions.isArray()
                ? Objects.requireNonNullElse(
                        Fields.sum(reactions.findValues("count").toArray(JsonNode[]::new)), 0L)
                : Fields.count(comment.at("/engagement/likes"));
        return Stream.concat(
                Stream.of(new Comment(
                        post,
                        id,
                        parentId,
                        author(comment.path("actor")),
                        text.strip(),
                        likes,
                        Fields.time(comment.path("createdAt")),
                        observedAt)),
                Fields.each(comment.path("replies")).flatMap(reply -> thread(reply, post, id, observedAt)));
    }

    /** People are known by their names there, with what they do beneath. */
    private static Author author(JsonNode actor) {
        String username = Targets.parse(
                        Source.LINKEDIN,
                        Fields.first(actor, "/linkedinUrl", "/company_url", "/profile_url")
                                .asText())
                .filter(Target.Person.class::isInstance)
                .map(person -> ((Target.Person) person).username())
                .orElse(null);
        String name = Fields.text(actor.path("name"));
        return new Author(
                username,
                name == null ? username : name,
                username == null ? null : Authors.pageOf(Source.LINKEDIN, username),
                Fields.text(Fields.first(actor, "/info", "/position", "/headline")),
                null,
                MediaFields.avatar(Fields.first(actor, "/avatar/url", "/pictureUrl", "/logo_url")));
    }
}
