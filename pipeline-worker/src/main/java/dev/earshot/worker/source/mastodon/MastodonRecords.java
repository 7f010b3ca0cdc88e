package dev.earshot.worker.source.mastodon;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Maps Mastodon's records. Each server numbers posts itself, so a post's id is its {@code uri}. */
final class MastodonRecords {
    private MastodonRecords() {}

    /** A boost is someone else's post; and a token also sees posts that were meant only for followers. */
    static boolean isOwnAndPublic(JsonNode status) {
        return !status.path("reblog").isObject()
                && !status.path("visibility").asText().matches("private|direct");
    }

    /** A content warning is the title. */
    static Optional<Post> post(JsonNode status, Instant observedAt) {
        String title = Fields.text(status.path("spoiler_text"));
        String text = PlainText.ofHtml(Fields.textOrEmpty(status.path("content")));
        List<Media> media = Fields.each(status.path("media_attachments"))
                .flatMap(MastodonRecords::media)
                .toList();
        var counts = new Counts(
                null,
                Fields.count(status.path("favourites_count")),
                Fields.count(status.path("replies_count")),
                Fields.sum(status.path("reblogs_count"), status.path("quotes_count")),
                observedAt);
        return Optional.ofNullable(Fields.key(status.path("uri")))
                .filter(uri -> title != null || !text.isEmpty() || !media.isEmpty())
                .map(uri -> new Post(
                        Source.MASTODON,
                        uri,
                        author(status.path("account")),
                        title,
                        text,
                        Fields.webAddress(Fields.text(Fields.first(status, "/url", "/uri"))),
                        Fields.language(status.path("language")),
                        media,
                        counts,
                        Fields.time(status.path("created_at"))));
    }

    /** The replies in a flat list name their parents by the server's own ids. */
    static List<Comment> comments(List<JsonNode> replies, PostRef post, Instant observedAt) {
        Map<String, String> uris = new HashMap<>();
        replies.forEach(
                reply -> uris.put(reply.path("id").asText(), reply.path("uri").asText()));
        return replies.stream()
                .filter(MastodonRecords::isOwnAndPublic)
                .flatMap(status -> post(status, observedAt).stream()
                        .filter(reply -> !reply.fullText().isEmpty())
                        .map(reply -> new Comment(
                                post,
                                reply.id(),
                                uris.getOrDefault(status.path("in_reply_to_id").asText(), post.id()),
                                reply.author(),
                                reply.fullText(),
                                reply.counts().likes(),
                                reply.createdAt(),
                                observedAt)))
                .toList();
    }

    /** Mastodon has no badge. Its check mark is on a link, and says that the page there links back. */
    static Person person(JsonNode account, List<Post> posts) {
        String link = Fields.each(account.path("fields"))
                .sorted(Comparator.comparing(field -> !field.hasNonNull("verified_at")))
                .flatMap(field -> Stream.ofNullable(
                        Fields.webAddress(PlainText.ofHtml(field.path("value").asText()))))
                .findFirst()
                .orElse(null);
        return new PersonFields()
                .named(Fields.text(account.path("display_name")), account.path("avatar"))
                .describedAs(PlainText.ofHtml(Fields.textOrEmpty(account.path("note"))), link)
                .counting(
                        Fields.count(account.path("followers_count")),
                        Fields.count(account.path("following_count")),
                        Fields.count(account.path("statuses_count")))
                .joined(account.path("created_at"))
                .with("is_bot", Fields.flag(account.path("bot")))
                .who(posts, List.of());
    }

    /** A server leaves its own name off its own people's. */
    private static Author author(JsonNode account) {
        String name = Fields.key(account.path("acct"));
        String full = name == null || name.contains("@")
                ? name
                : name + Servers.hostOf(account.path("url")).map("@"::concat).orElse("");
        return Authors.withPage(
                Authors.of(Source.MASTODON, full, account.path("display_name"), account.path("avatar")),
                account.path("url"));
    }

    private static Stream<Media> media(JsonNode attachment) {
        String type = attachment.path("type").asText();
        Stream<Media.Version> sizes = Stream.concat(
                MediaFields.version(attachment.path("url"), attachment.at("/meta/original")),
                MediaFields.version(attachment.path("preview_url"), attachment.at("/meta/small")));
        return type.matches("image|video|gifv")
                ? MediaFields.media(
                                type.equals("image") ? Media.Type.IMAGE : Media.Type.VIDEO,
                                sizes,
                                Fields.text(attachment.path("description")))
                        .map(media -> media.withSpeech(
                                null, type.equals("video") ? MediaFields.address(attachment.path("url")) : null))
                : Stream.empty();
    }
}
