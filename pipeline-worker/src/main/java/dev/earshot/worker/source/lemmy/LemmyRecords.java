package dev.earshot.worker.source.lemmy;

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
import dev.earshot.worker.source.call.Servers;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Maps Lemmy's views. Each server numbers posts and comments itself, so their ids are their {@code ap_id}. */
final class LemmyRecords {
    private static final Pattern PICTURE = Pattern.compile("(?i)[^?#]+\\.(jpe?g|png|gif|webp|avif)([?#].*)?");

    private LemmyRecords() {}

    static Optional<Post> post(JsonNode view, Instant observedAt) {
        JsonNode post = view.path("post");
        String title = Fields.text(post.path("name"));
        boolean isPicture = post.path("url_content_type").asText().startsWith("image/")
                || PICTURE.matcher(post.path("url").asText()).matches();
        Stream<Media.Version> picture = isPicture ? MediaFields.unsized(post.path("url")) : Stream.empty();
        var counts = new Counts(
                null,
                Fields.number(view.at("/counts/score")),
                Fields.count(view.at("/counts/comments")),
                null,
                observedAt);
        return Optional.ofNullable(Fields.key(post.path("ap_id")))
                .flatMap(id -> Optional.ofNullable(title)
                        .map(name -> new Post(
                                Source.LEMMY,
                                id,
                                author(view),
                                PlainText.ofEscaped(name),
                                PlainText.ofEscaped(Fields.textOrEmpty(post.path("body"))),
                                Fields.webAddress(id),
                                null,
                                MediaFields.media(Media.Type.IMAGE, picture, Fields.text(post.path("alt_text")))
                                        .toList(),
                                counts,
                                Fields.time(post.path("published")))));
    }

    /** Without those that are deleted. A parent that is not among them cannot be named, and is null. */
    static List<Comment> comments(List<JsonNode> views, Instant observedAt) {
        Map<String, String> ids = new HashMap<>();
        views.forEach(view -> ids.put(
                view.at("/comment/id").asText(), view.at("/comment/ap_id").asText()));
        return views.stream()
                .flatMap(view -> comment(view, ids, observedAt).stream())
                .toList();
    }

    static Person person(JsonNode view, List<Post> posts, List<Comment> comments) {
        JsonNode person = view.path("person");
        return new PersonFields()
                .named(Fields.text(person.path("display_name")), person.path("avatar"))
                .describedAs(Fields.text(person.path("bio")), null)
                .counting(null, null, Fields.sum(view.at("/counts/post_count"), view.at("/counts/comment_count")))
                .joined(person.path("published"))
                .with("is_bot", Fields.flag(person.path("bot_account")))
                .who(posts, comments);
    }

    private static Optional<Comment> comment(JsonNode view, Map<String, String> ids, Instant observedAt) {
        JsonNode comment = view.path("comment");
        String id = Fields.key(comment.path("ap_id"));
        String postId = Fields.key(view.at("/post/ap_id"));
        String text = Fields.text(comment.path("content"));
        if (id == null
                || postId == null
                || text == null
                || comment.path("deleted").asBoolean()
                || comment.path("removed").asBoolean()) {
            return Optional.empty();
        }
        // The path runs from 0, through its ancestors, to itself.
        String[] path = comment.path("path").asText().split("\\.", -1);
        return Optional.of(new Comment(
                new PostRef(Source.LEMMY, postId),
                id,
                path.length > 2 ? ids.get(path[path.length - 2]) : postId,
                author(view),
                PlainText.ofEscaped(text),
                Fields.number(view.at("/counts/score")),
                Fields.time(comment.path("published")),
                observedAt));
    }

    /** The headline is the community, as on Reddit. */
    private static Author author(JsonNode view) {
        JsonNode creator = view.path("creator");
        JsonNode community = view.path("community");
        Author person = creator.path("deleted").asBoolean()
                ? Authors.of(Source.LEMMY, "[deleted]")
                : Authors.withPage(
                        Authors.of(Source.LEMMY, fullName(creator), MissingNode.getInstance(), creator.path("avatar")),
                        creator.path("actor_id"));
        String place = fullName(community);
        return new Author(
                person.username(),
                person.title(),
                person.titleUrl(),
                place == null ? null : "!" + place,
                Fields.webAddress(Fields.text(community.path("actor_id"))),
                person.avatar());
    }

    private static @Nullable String fullName(JsonNode actor) {
        String name = Fields.key(actor.path("name"));
        return name == null
                ? null
                : name + Servers.hostOf(actor.path("actor_id")).map("@"::concat).orElse("");
    }
}
