package dev.earshot.worker.source.x;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.MediaFields;
import dev.earshot.worker.source.PlainText;
import dev.earshot.worker.source.Urls;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What the records of X have in common, whether its API, its site or an actor gave them. */
final class Tweets {
    private Tweets() {}

    static String urlOf(Author author, String id) {
        return "https://x.com/" + (author.username() == null ? "i" : Urls.encode(author.username())) + "/status/"
                + Urls.encode(id);
    }

    /** With each {@code t.co} link replaced by the address that was written. */
    static String text(JsonNode text, JsonNode links) {
        String plain = PlainText.ofEscaped(Fields.textOrEmpty(text));
        for (JsonNode link : Fields.each(links).toList()) {
            String shortened = Fields.webAddress(Fields.text(link.path("url")));
            String written = Fields.webAddress(Fields.text(link.path("expanded_url")));
            plain = shortened == null || written == null ? plain : plain.replace(shortened, written);
        }
        return plain;
    }

    /** From the {@code extended_entities} of the site's records, which actors pass on. */
    static List<Media> media(JsonNode entities) {
        return Fields.each(entities.path("media"))
                .flatMap(each -> MediaFields.media(
                        typeOf(each),
                        MediaFields.version(each.path("media_url_https"), each.path("original_info")),
                        Fields.text(each.path("ext_alt_text"))))
                .toList();
    }

    static Media.Type typeOf(JsonNode media) {
        return media.path("type").asText().equals("photo") ? Media.Type.IMAGE : Media.Type.VIDEO;
    }

    static Comment asComment(Post reply, String postId, JsonNode parentId) {
        return new Comment(
                new PostRef(Source.X, postId),
                reply.id(),
                Objects.requireNonNullElse(Fields.key(parentId), postId),
                reply.author(),
                reply.text(),
                reply.counts().likes(),
                reply.createdAt(),
                reply.counts().observedAt());
    }

    /** Empty without an id, and without either text or media. */
    static Optional<Post> post(
            JsonNode id,
            Author author,
            String text,
            JsonNode language,
            List<Media> media,
            Counts counts,
            JsonNode createdAt) {
        return Optional.ofNullable(Fields.key(id))
                .filter(key -> !text.isEmpty() || !media.isEmpty())
                .map(key -> new Post(
                        Source.X,
                        key,
                        author,
                        null,
                        text,
                        urlOf(author, key),
                        Fields.language(language),
                        media,
                        counts,
                        Fields.time(createdAt)));
    }
}
