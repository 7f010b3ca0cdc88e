package dev.earshot.worker.file.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.address.Targets;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.MediaFields;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Mentions as Earshot's API gives them. Their text is plain already, and their analyses are not taken over. */
final class EarshotFormat extends JsonRecordFormat {
    @Override
    public ImportPlan.Format name() {
        return ImportPlan.Format.EARSHOT;
    }

    @Override
    boolean recognises(JsonNode record) {
        return record.has("source")
                && record.has("are_views_estimated")
                && record.path("author").isObject();
    }

    @Override
    List<Item> read(JsonNode record, Instant uploadedAt) {
        Optional<Source> source =
                WireEnum.find(Source.class, record.path("source").asText());
        String id = Fields.key(record.path("id"));
        if (source.isEmpty() || id == null || !record.path("text").isTextual()) {
            return List.of(new Item.Unusable("a mention needs a known source, an id and a text"));
        }
        if (source.get() == Source.SAMPLE) {
            return List.of(new Item.Unusable("the source sample is only for the posts that ship with Earshot"));
        }
        Instant observedAt = Retrieval.timeOf(Fields.time(record.path("dataset_run_at")), uploadedAt);
        var post = new Post(
                source.get(),
                id,
                author(source.get(), record.path("author")),
                Fields.text(record.path("title")),
                Text.storable(record.path("text").asText()),
                address(record.path("url")),
                Fields.language(record.path("language")),
                Fields.each(record.path("media")).flatMap(EarshotFormat::media).toList(),
                counts(record, observedAt),
                time(record.path("created_at")));
        return Stream.concat(
                        Stream.of(new Item.OfPost(post)),
                        Fields.each(record.path("comments")).map(comment -> comment(post.ref(), comment, observedAt)))
                .toList();
    }

    private static Counts counts(JsonNode record, Instant observedAt) {
        Set<String> unknown =
                Fields.each(record.path("unknown_counts")).map(JsonNode::asText).collect(Collectors.toSet());
        boolean hasViews = !record.path("are_views_estimated").asBoolean() && !unknown.contains("num_views");
        return new Counts(
                hasViews ? Fields.count(record.path("num_views")) : null,
                unknown.contains("num_likes") ? null : Fields.number(record.path("num_likes")),
                unknown.contains("num_comments") ? null : Fields.count(record.path("num_comments")),
                unknown.contains("num_shares") ? null : Fields.count(record.path("num_shares")),
                observedAt);
    }

    private static Item comment(PostRef post, JsonNode record, Instant observedAt) {
        String id = Fields.key(record.path("id"));
        if (id == null || !record.path("text").isTextual()) {
            return new Item.Unusable("a comment needs an id and a text");
        }
        return new Item.OfComment(new Comment(
                post,
                id,
                Fields.key(record.path("parent_id")),
                author(post.source(), record.path("author")),
                record.path("text").asText(),
                Fields.number(record.path("num_likes")),
                time(record.path("created_at")),
                observedAt));
    }

    /** The API shows no username. It is in the title; or, where the title is a display name, in the address. */
    private static Author author(Source source, JsonNode author) {
        String title = Fields.text(author.path("title"));
        String page = address(author.path("title_url"));
        Author named = Authors.of(source, Fields.key(author.path("title")));
        String username = page == null || page.equals(named.titleUrl())
                ? named.username()
                : personAt(source, page).orElse(named.username());
        return new Author(
                username,
                title,
                page,
                Fields.text(author.path("headline")),
                address(author.path("headline_url")),
                media(author.path("avatar")).findFirst().orElse(null));
    }

    private static Optional<String> personAt(Source source, String page) {
        return Targets.parse(source, page)
                .map(target -> target instanceof Target.Person person ? person.username() : null);
    }

    private static Stream<Media> media(JsonNode media) {
        return WireEnum.find(Media.Type.class, media.path("type").asText()).stream()
                .flatMap(type -> MediaFields.media(
                        type,
                        Fields.each(media.path("version_list")).flatMap(MediaFields::version),
                        Fields.text(media.path("description"))));
    }

    /** The API writes seconds, also for a time too early to be told from other units by its size. */
    private static @Nullable Instant time(JsonNode field) {
        return field.isIntegralNumber() && field.canConvertToInt()
                ? Instant.ofEpochSecond(field.intValue())
                : Fields.time(field);
    }

    private static @Nullable String address(JsonNode field) {
        return Fields.webAddress(Fields.text(field));
    }
}
