package dev.earshot.worker.source.rss;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.address.Targets;
import dev.earshot.kit.outside.OutsideAnswer;
import dev.earshot.kit.outside.OutsideRequest;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.PlatformProvider;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import dev.earshot.worker.source.Urls;
import dev.earshot.worker.source.call.PlatformApi;
import dev.earshot.worker.source.call.PlatformApis;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jsoup.Jsoup;

/** RSS and Atom feeds. They have no search, so a prompt needs a search engine that answers with a feed. */
@Singleton
class RssProvider implements PlatformProvider {
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([\\w-]+)");
    private static final int HEAD_LENGTH = 500_000;
    private static final String FEED_TYPES =
            "application/rss+xml, application/atom+xml, application/xml;q=0.9, */*;q=0.8";

    private final PlatformApis apis;
    private final Optional<String> searchUrl;
    private final Clock clock;

    RssProvider(
            PlatformApis apis,
            Clock clock,
            @ConfigProperty(name = "earshot.rss.search-url") Optional<String> searchUrl) {
        this.apis = apis;
        this.searchUrl = searchUrl.filter(url -> url.contains("{query}"));
        this.clock = clock;
    }

    @Override
    public String name() {
        return Source.RSS.wireName();
    }

    @Override
    public List<String> needsForPrompts() {
        return searchUrl.isPresent()
                ? List.of()
                : List.of("a feed's address in place of a prompt, or EARSHOT_RSS_SEARCH_URL with {query} in it");
    }

    @Override
    public Optional<String> note() {
        return searchUrl.isPresent()
                ? Optional.empty()
                : Optional.of("It reads a feed's address. A prompt needs EARSHOT_RSS_SEARCH_URL.");
    }

    @Override
    public boolean searchesByCountry(Query query) {
        return query.target() == null
                && searchUrl.filter(url -> url.contains("{country}")).isPresent();
    }

    @Override
    public PostPage posts(PageRequest request) throws Refusal {
        Query query = request.query();
        OutsideAnswer answer = fetch(
                query.target() instanceof Target.Feed feed ? OutsideRequest.toUsers(feed.address()) : search(query));
        Optional<URI> announced = Feeds.looksLikeFeed(answer.bytes()) ? Optional.empty() : feedAnnouncedBy(answer);
        return page(announced.isPresent() ? fetch(OutsideRequest.toUsers(announced.get())) : answer);
    }

    /** A feed has none. */
    @Override
    public Replies comments(ThreadRequest request) {
        return Replies.NONE;
    }

    private OutsideRequest search(Query query) {
        return OutsideRequest.to(searchUrl
                .orElseThrow()
                .replace("{query}", Urls.encode(query.searchWords()))
                .replace("{language}", Objects.requireNonNullElse(query.language(), "en"))
                .replace("{country}", query.countryCode()));
    }

    private OutsideAnswer fetch(OutsideRequest request) throws Refusal {
        PlatformApi server = apis.openHost(request.address());
        OutsideAnswer answer = apis.follow(server, request.with("Accept", FEED_TYPES));
        if (answer.status() != 200) {
            throw server.refusalOf(answer);
        }
        return answer;
    }

    /** One at a time, since a large feed takes many times its size in memory while it is read. */
    private synchronized PostPage page(OutsideAnswer answer) throws Refusal {
        Matcher charset =
                CHARSET.matcher(answer.headers().firstValue("Content-Type").orElse(""));
        try {
            List<Item> entries = Feeds.read(
                    answer.bytes(), answer.address(), charset.find() ? charset.group(1) : null, clock.instant());
            List<Post> posts = Item.posts(entries);
            Optional<Refusal> loss = entries.stream()
                    .flatMap(entry ->
                            entry instanceof Item.Unusable unusable ? Stream.of(unusable.reason()) : Stream.empty())
                    .reduce((earlier, later) -> later)
                    .map(reason -> Refusal.partial("Not all of the feed was read: " + reason + "."));
            return PostPage.of(posts, entries.size() - posts.size(), null).despite(loss.orElse(null));
        } catch (Feeds.NotAFeed e) {
            throw Refusal.failed("What %s sent cannot be used: %s."
                    .formatted(answer.address().getHost(), e.getMessage()));
        }
    }

    /** People paste a blog's address, and its page says where its feed is. */
    private static Optional<URI> feedAnnouncedBy(OutsideAnswer page) {
        return Jsoup.parse(Text.cut(page.text(), HEAD_LENGTH), page.address().toString())
                .select("link[rel~=(?i)alternate][type~=(?i)(rss|atom)\\+xml][href]")
                .stream()
                .flatMap(link -> Targets.parse(Source.RSS, link.absUrl("href")).stream())
                .map(feed -> ((Target.Feed) feed).address())
                .findFirst();
    }
}
