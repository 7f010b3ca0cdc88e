package dev.earshot.worker.source.rss;

import com.fasterxml.jackson.databind.node.TextNode;
import com.rometools.rome.feed.synd.SyndContent;
import com.rometools.rome.feed.synd.SyndEntry;
import com.rometools.rome.feed.synd.SyndFeed;
import com.rometools.rome.feed.synd.SyndLink;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.address.Targets;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Hashes;
import dev.earshot.worker.source.MediaFields;
import dev.earshot.worker.source.PlainText;
import dev.earshot.worker.source.call.Servers;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jdom2.Element;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/** Maps the entries of one feed. An entry's id is a hash of the feed and its guid, which is unique only there. */
final class FeedEntries {
    private static final Pattern GOOGLE_REDIRECT =
            Pattern.compile("https?://www\\.google\\.com/url\\?(?:.*&)?url=([^&]+).*");
    private static final Pattern MAILBOX = Pattern.compile("^[^\\s@]++@[^\\s(]++\\s*+\\((.+)\\)$");

    private final SyndFeed feed;
    private final @Nullable URI base;
    private final String identity;
    private final Instant observedAt;

    FeedEntries(SyndFeed feed, @Nullable URI fetchedFrom, Instant observedAt) {
        Optional<Target.Feed> own = Stream.concat(
                        selfLinks(feed), Stream.ofNullable(fetchedFrom).map(URI::toString))
                .filter(link -> link.startsWith("http"))
                .flatMap(link -> Targets.parse(Source.RSS, link).stream())
                .map(Target.Feed.class::cast)
                .findFirst();
        this.feed = feed;
        this.base = fetchedFrom != null
                ? fetchedFrom
                : own.map(Target.Feed::address).orElse(null);
        // A feed's own word on its address makes its file and its URL give the same mentions.
        this.identity = own.map(Target.Feed::identity).orElse(feed.getLink() + " " + feed.getTitle());
        this.observedAt = observedAt;
    }

    Optional<Post> post(SyndEntry entry) {
        String title = titleOf(entry.getTitleEx());
        String text = textOf(entry);
        List<Media> media = mediaOf(entry);
        if (title.isEmpty() && text.isEmpty() && media.isEmpty()) {
            return Optional.empty();
        }
        String url = linkOf(entry.getLink());
        String guid = given(entry.getUri())
                .or(() -> given(url))
                .orElse(title + "\n" + (text.isEmpty() ? Json.write(media) : text));
        Instant createdAt = Stream.of(entry.getPublishedDate(), entry.getUpdatedDate())
                .filter(Objects::nonNull)
                .map(Date::toInstant)
                .flatMap(time -> Stream.ofNullable(Fields.time(TextNode.valueOf(time.toString()))))
                .findFirst()
                .orElse(null);
        var counts = new Counts(
                count(extension(entry, "statistics").map(element -> element.getAttributeValue("views"))),
                count(extension(entry, "starRating").map(element -> element.getAttributeValue("count"))),
                count(extension(entry, "comments").map(Element::getTextTrim)),
                null,
                observedAt);
        return Optional.of(new Post(
                Source.RSS,
                Hashes.of(identity + "\n" + guid),
                authorOf(entry),
                title.isEmpty() ? null : title,
                text,
                url,
                null,
                media,
                counts,
                createdAt));
    }

    /** A byline names someone only on its own site. Without one the feed is the author, and no person. */
    private Author authorOf(SyndEntry entry) {
        String feedTitle = given(titleOf(feed.getTitleEx())).orElse(null);
        String site = linkOf(feed.getLinks().stream()
                .filter(link -> "alternate".equals(link.getRel()))
                .map(SyndLink::getHref)
                .findFirst()
                .orElse(feed.getLink()));
        Optional<String> byline = given(entry.getAuthor())
                .map(name -> MAILBOX.matcher(Text.cut(name, 200)).replaceFirst("$1"));
        String host = Servers.hostOf(TextNode.valueOf(String.valueOf(site)))
                .map("@"::concat)
                .orElse("");
        return byline.map(name ->
                        new Author(Text.cut(name + host, PostRef.MAX_ID_LENGTH / 2), name, null, feedTitle, site, null))
                .orElseGet(() -> new Author(null, feedTitle, site, null, null, null));
    }

    private List<Media> mediaOf(SyndEntry entry) {
        Stream<Media> enclosed = entry.getEnclosures().stream().flatMap(file -> media(file.getType(), file.getUrl()));
        Stream<Media> described = extension(entry, "content")
                .flatMap(file -> media(
                        file.getAttributeValue("medium", file.getAttributeValue("type")),
                        file.getAttributeValue("url")))
                .limit(20);
        Stream<Media> thumbnail =
                extension(entry, "thumbnail").flatMap(picture -> media("image", picture.getAttributeValue("url")));
        String captions = extension(entry, "subTitle")
                .flatMap(track -> Stream.ofNullable(linkOf(track.getAttributeValue("href"))))
                .findFirst()
                .orElse(null);
        List<Media> files = Stream.concat(enclosed, described)
                .distinct()
                .map(file -> file.type() == Media.Type.VIDEO
                        ? file.withSpeech(captions, file.versionList().get(0).url())
                        : file)
                .toList();
        Stream<Media> shown = bodiesOf(entry)
                .flatMap(body -> Jsoup.parseBodyFragment(body.getValue()).select("img[src]:not([width=1])").stream())
                .flatMap(image -> media("image", image.attr("src")));
        return files.isEmpty() ? Stream.concat(thumbnail, shown).limit(1).toList() : files;
    }

    private Stream<Media> media(@Nullable String kind, @Nullable String address) {
        return Arrays.stream(Media.Type.values())
                .filter(type -> kind != null && kind.startsWith(type.wireName()))
                .flatMap(type -> MediaFields.media(
                        type, Stream.ofNullable(linkOf(address)).map(url -> new Media.Version(url, null, null)), null));
    }

    /** Absolute, and without the redirect that Google Alerts puts around every link. */
    private @Nullable String linkOf(@Nullable String link) {
        try {
            String address = given(link)
                    .map(text -> base == null || text.contains("://")
                            ? text
                            : base.resolve(text.replace(" ", "%20")).toString())
                    .orElse("");
            Matcher wrapped = GOOGLE_REDIRECT.matcher(address);
            return Fields.webAddress(
                    wrapped.matches() ? URLDecoder.decode(wrapped.group(1), StandardCharsets.UTF_8) : address);
        } catch (IllegalArgumentException notAnAddress) {
            return null;
        }
    }

    private static String titleOf(@Nullable SyndContent title) {
        String value = title == null || title.getValue() == null ? "" : title.getValue();
        return (title != null && isMarkup(title) ? PlainText.ofHtml(value) : PlainText.ofEscaped(value))
                .replaceAll("[\\h\\s]+", " ");
    }

    /** The longest of an entry's contents and summaries. */
    private String textOf(SyndEntry entry) {
        // RSS has no way to say that a description is HTML, and nearly all are.
        boolean isRss = feed.getFeedType().startsWith("rss");
        Stream<String> own = bodiesOf(entry)
                .map(content -> isRss || isMarkup(content) ? PlainText.ofHtml(content.getValue()) : content.getValue());
        return Stream.concat(own, extension(entry, "description").map(Element::getText))
                .map(text -> text.replaceAll("\\h+", " ")
                        .replaceAll(" ?\n ?", "\n")
                        .replaceAll("\n{3,}", "\n\n")
                        .strip())
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private static Stream<SyndContent> bodiesOf(SyndEntry entry) {
        return Stream.concat(entry.getContents().stream(), Stream.ofNullable(entry.getDescription()))
                .filter(body -> body.getValue() != null);
    }

    private static boolean isMarkup(SyndContent content) {
        return String.valueOf(content.getType()).contains("html");
    }

    /** Elements of Media RSS and of Slash, at any depth. */
    private static Stream<Element> extension(SyndEntry entry, String name) {
        return entry.getForeignMarkup().stream()
                .flatMap(FeedEntries::withDescendants)
                .filter(element -> element.getName().equals(name)
                        && element.getNamespaceURI().matches(".*/(mrss|slash)/?"));
    }

    private static Stream<Element> withDescendants(Element element) {
        return Stream.concat(Stream.of(element), element.getChildren().stream().flatMap(FeedEntries::withDescendants));
    }

    private static Stream<String> selfLinks(SyndFeed feed) {
        return Stream.concat(
                        feed.getLinks().stream()
                                .filter(link -> "self".equals(link.getRel()))
                                .map(SyndLink::getHref),
                        feed.getForeignMarkup().stream()
                                .filter(element -> "self".equals(element.getAttributeValue("rel")))
                                .map(element -> element.getAttributeValue("href")))
                .filter(Objects::nonNull);
    }

    private static @Nullable Long count(Stream<String> values) {
        return values.flatMap(value -> Stream.ofNullable(Fields.count(TextNode.valueOf(String.valueOf(value)))))
                .findFirst()
                .orElse(null);
    }

    private static Optional<String> given(@Nullable String text) {
        return Optional.ofNullable(text).map(String::strip).filter(value -> !value.isEmpty());
    }
}
