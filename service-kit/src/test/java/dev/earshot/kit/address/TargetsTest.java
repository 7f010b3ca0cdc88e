package dev.earshot.kit.address;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Source;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TargetsTest {
    /** A target, and spellings of its address that have no scheme. */
    record Spellings(Target target, List<String> addresses) {}

    private static Spellings spelt(Target target, String... addresses) {
        return new Spellings(target, List.of(addresses));
    }

    static List<Spellings> posts() {
        return List.of(
                spelt(
                        new Target.SinglePost(Source.REDDIT, "t3_abc12"),
                        "www.reddit.com/r/coffee/comments/abc12/a_title",
                        "old.reddit.com/r/Coffee/comments/ABC12",
                        "np.reddit.com/comments/abc12.json",
                        "www.reddit.com/r/coffee/comments/abc12/café_crème/def34",
                        "m.reddit.com/gallery/abc12",
                        "reddit.com/user/ann/comments/abc12/x",
                        "redd.it/abc12"),
                spelt(new Target.SinglePost(Source.HACKERNEWS, "8863"), "news.ycombinator.com/item?p=2&id=8863"),
                spelt(
                        new Target.SinglePost(Source.YOUTUBE, "aB3_-xYz012"),
                        "www.youtube.com/watch?v=aB3_-xYz012",
                        "m.youtube.com/watch?list=PL1&v=aB3_-xYz012&lc=Ugx",
                        "music.youtube.com/watch?v=aB3_-xYz012",
                        "youtu.be/aB3_-xYz012?si=q",
                        "youtu.be/aB3_-xYz012&t=5",
                        "youtube.com/watch?v=aB3_-xYz012?si=q",
                        "youtube.com/shorts/aB3_-xYz012",
                        "youtube.com/live/aB3_-xYz012",
                        "www.youtube-nocookie.com/embed/aB3_-xYz012"),
                spelt(
                        new Target.SinglePost(Source.X, "9007199254740993"),
                        "x.com/Ann/status/9007199254740993?s=20",
                        "mobile.twitter.com/ann/status/9007199254740993/photo/1",
                        "twitter.com/i/web/status/9007199254740993",
                        "x.com/i/status/9007199254740993",
                        "fxtwitter.com/ann/status/9007199254740993"),
                spelt(
                        new Target.SinglePost(Source.TIKTOK, "7500000000000000001"),
                        "www.tiktok.com/@ann.b/video/7500000000000000001?is_from_webapp=1",
                        "tiktok.com/@/photo/7500000000000000001",
                        "m.tiktok.com/v/7500000000000000001.html",
                        "www.tiktok.com/embed/v2/7500000000000000001"),
                spelt(
                        new Target.SinglePost(Source.INSTAGRAM, "DaB_c-1"),
                        "www.instagram.com/p/DaB_c-1?igsh=MQ==",
                        "instagram.com/reel/DaB_c-1",
                        "instagram.com/reels/DaB_c-1",
                        "instagram.com/tv/DaB_c-1",
                        "instagram.com/ann.b/p/DaB_c-1",
                        "instagr.am/p/DaB_c-1"),
                spelt(
                        new Target.SinglePost(Source.LINKEDIN, "7300000000000000001"),
                        "www.linkedin.com/posts/ann_my-share-2024-activity-7300000000000000001-Je-1",
                        "de.linkedin.com/posts/ann_größe-activity-7300000000000000001-0a_B",
                        "linkedin.com/feed/update/urn:li:activity:7300000000000000001",
                        "linkedin.com/feed/update/urn%3Ali%3AugcPost%3A7300000000000000001"),
                spelt(
                        new Target.SinglePost(Source.BLUESKY, "at://ann.example/app.bsky.feed.post/3kAb"),
                        "bsky.app/profile/Ann.Example/post/3kAb",
                        "bsky.app/profile/ann.example/post/3kAb/quotes"),
                spelt(
                        new Target.ServerPost(Source.MASTODON, "social.example", "1146"),
                        "social.example/@ann/1146",
                        "social.example/@ann@other.example/1146",
                        "social.example/users/ann/statuses/1146",
                        "social.example/ap/users/77/statuses/1146",
                        "social.example/deck/@ann/1146"),
                spelt(
                        new Target.ServerPost(Source.LEMMY, "lemmy.example", "15"),
                        "lemmy.example/post/15",
                        "lemmy.example/post/15/99"));
    }

    static List<Spellings> places() {
        return List.of(
                spelt(new Target.Person(Source.REDDIT, "ann"), "reddit.com/u/Ann/comments", "reddit.com/user/ann"),
                spelt(new Target.Community(Source.REDDIT, "coffee"), "reddit.com/r/Coffee/top?t=all"),
                spelt(
                        new Target.Link(Source.REDDIT, "https://www.reddit.com/r/coffee/s/AbC"),
                        "reddit.com/r/coffee/s/AbC"),
                spelt(new Target.Person(Source.HACKERNEWS, "Ann"), "news.ycombinator.com/threads?id=Ann"),
                spelt(new Target.Person(Source.YOUTUBE, "café"), "youtube.com/@Café/videos", "youtube.com/@caf%C3%A9"),
                spelt(
                        new Target.Person(Source.YOUTUBE, "UCaaaaaaaaaaaaaaaaaaaaaB"),
                        "youtube.com/channel/UCaaaaaaaaaaaaaaaaaaaaaB"),
                spelt(new Target.Community(Source.YOUTUBE, "PLx"), "youtube.com/playlist?list=PLx"),
                spelt(
                        new Target.Link(Source.YOUTUBE, "https://www.youtube.com/user/ann"),
                        "m.youtube.com/user/Ann/videos"),
                spelt(new Target.Person(Source.X, "homer"), "x.com/Homer", "twitter.com/@homer/with_replies"),
                spelt(new Target.Hashtag(Source.X, "咖啡"), "x.com/hashtag/咖啡?src=hashtag_click"),
                spelt(new Target.Link(Source.X, "https://t.co/AbC1"), "t.co/AbC1"),
                spelt(new Target.Person(Source.TIKTOK, "ann.b"), "tiktok.com/@Ann.B?lang=en"),
                spelt(new Target.Link(Source.TIKTOK, "https://vm.tiktok.com/ZMa1"), "vm.tiktok.com/ZMa1"),
                spelt(new Target.Link(Source.TIKTOK, "https://www.tiktok.com/t/ZMa1"), "tiktok.com/t/ZMa1"),
                spelt(new Target.Person(Source.INSTAGRAM, "pat"), "instagram.com/Pat/reels", "instagram.com/_u/pat"),
                spelt(new Target.Hashtag(Source.INSTAGRAM, "coldbrew"), "instagram.com/explore/tags/ColdBrew"),
                spelt(
                        new Target.Link(Source.INSTAGRAM, "https://www.instagram.com/share/reel/BAx"),
                        "instagram.com/share/reel/BAx"),
                spelt(new Target.Person(Source.LINKEDIN, "ann-b"), "uk.linkedin.com/in/Ann-B/recent-activity/all"),
                spelt(new Target.Person(Source.LINKEDIN, "company/acme"), "linkedin.com/company/Acme/posts"),
                spelt(new Target.Link(Source.LINKEDIN, "https://lnkd.in/gY_p"), "lnkd.in/gY_p"),
                spelt(new Target.Person(Source.BLUESKY, "did:plc:abc"), "bsky.app/profile/did:plc:abc"),
                spelt(
                        new Target.Person(Source.MASTODON, "ann@social.example"),
                        "social.example/@Ann",
                        "other.example/@ann@social.example",
                        "social.example/users/ann"),
                spelt(
                        new Target.Community(Source.LEMMY, "tea@lemmy.example"),
                        "lemmy.example/c/Tea",
                        "other.example/c/tea@lemmy.example"),
                spelt(
                        new Target.Feed(URI.create("https://example.com/feed?a=1&b=2")),
                        "www.example.com/feed/?b=2&a=1"));
    }

    @ParameterizedTest
    @MethodSource({"posts", "places"})
    void everySpellingGivesOneTarget(Spellings spellings) {
        assertThat(spellings.addresses())
                .allSatisfy(
                        address -> assertThat(Targets.parse(spellings.target().source(), address))
                                .as(address)
                                .contains(spellings.target()));
    }

    record Pasted(Target target, String text) {}

    @Provide
    Arbitrary<Pasted> decorated() {
        Arbitrary<Pasted> plain = Arbitraries.of(Stream.concat(posts().stream(), places().stream())
                .flatMap(each -> each.addresses().stream().map(address -> new Pasted(each.target(), address)))
                .toList());
        return Combinators.combine(
                        plain,
                        Arbitraries.of("", "http://", "https://", "HTTPS://", " <https://", "\u200bhttps://"),
                        Arbitraries.of(true, false),
                        Arbitraries.of("", "/"),
                        Arbitraries.strings()
                                .withChars("ab%|{ é=")
                                .ofMaxLength(8)
                                .injectNull(0.3),
                        Arbitraries.of("", "#top", "\n", ">", "\u00a0"))
                .as((pasted, start, shouted, slash, tracking, end) -> {
                    String[] parts = pasted.text().split("(?=/)", 2);
                    String address = (shouted ? parts[0].toUpperCase(Locale.ROOT) : parts[0]) + parts[1];
                    boolean hasQuery = address.contains("?");
                    String query = tracking == null ? "" : (hasQuery ? "&" : "?") + "utm_source=" + tracking;
                    return new Pasted(pasted.target(), start + address + (hasQuery ? "" : slash) + query + end);
                });
    }

    @Property(seed = "3", tries = 3000)
    void decorationNeverChangesATarget(@ForAll("decorated") Pasted pasted) {
        assertThat(Targets.parse(pasted.target().source(), pasted.text())).contains(pasted.target());
    }

    @Property(seed = "4", tries = 3000)
    void anAddressBelongsToOneSourceAlone(@ForAll("decorated") Pasted pasted, @ForAll Source other) {
        boolean mayBeItsOwn = other == pasted.target().source() || other == Source.RSS;

        assertThat(mayBeItsOwn || Targets.parse(other, pasted.text()).isEmpty()).isTrue();
    }

    @Property(seed = "5", tries = 3000)
    void noTextMakesParsingFailOrGivesAnotherSourcesTarget(
            @ForAll Source source, @ForAll("decorated") Pasted pasted, @ForAll String noise, @ForAll short place) {
        int at = Math.floorMod(place, pasted.text().length());
        String text = pasted.text().substring(0, at) + noise + pasted.text().substring(at);

        assertThat(Targets.parse(source, text).stream()).allMatch(target -> target.source() == source);
    }

    @Property(seed = "8")
    void noTextLeadsOutOfACommunitysPath(@ForAll @Chars({'a', '/', '.', '%', '2', 'f', '?', '#', ' '}) String tail) {
        assertThat(Targets.parse(Source.REDDIT, "reddit.com/r/" + tail).stream()
                        .map(target -> ((Target.Community) target).name()))
                .allMatch(name -> name.matches("[\\w-]+"));
    }

    @ParameterizedTest
    @CsvSource({
        "BLUESKY, at://did:plc:abc/app.bsky.feed.post/3k, bsky.app/profile/did:plc:abc/post/3k",
        "MASTODON, @ann@social.example, social.example/@ann",
        "BLUESKY, @ann.example, bsky.app/profile/ann.example",
        "REDDIT, r/tea+coffee, https://reddit.com/r/Tea+Coffee/.",
        "RSS, feed:https://www.youtube.com/feeds/videos.xml?channel_id=1, youtube.com/feeds/videos.xml?channel_id=1",
        "LEMMY, !tea@lemmy.example, lemmy.example/c/tea",
        "RSS, feed://bücher.example:443/neu, https://xn--bcher-kva.example/neu"
    })
    void aPlatformsOwnNotationIsAnAddressToo(Source source, String notation, String address) {
        assertThat(Targets.parse(source, notation)).isPresent().isEqualTo(Targets.parse(source, address));
    }

    @Test
    void aFeedIsFetchedAsItWasSpelt() {
        var feed = (Target.Feed) Targets.parse(Source.RSS, "http://www.example.com:8080/Feed/?q=cold brew")
                .orElseThrow();

        assertThat(feed.address()).hasToString("http://www.example.com:8080/Feed/?q=cold%20brew");
    }

    @ParameterizedTest
    @CsvSource({
        "REDDIT, not a url",
        "REDDIT, https://reddit.com.example.com/comments/abc",
        "REDDIT, https://notreddit.com/comments/abc",
        "REDDIT, https://reddit.com@example.com/comments/abc",
        "REDDIT, ftp://reddit.com/comments/abc",
        "REDDIT, https://v.redd.it/abc",
        "REDDIT, https://reddit.com/",
        "YOUTUBE, https://reddit.com/comments/abc",
        "YOUTUBE, https://youtube.com/watch",
        "X, https://x.com/home",
        "INSTAGRAM, https://instagram.com/explore/",
        "INSTAGRAM, https://instagram.com/reels/audio/123/",
        "MASTODON, https://www.tiktok.com/@ann",
        "HACKERNEWS, https://news.ycombinator.com/item?id=x",
        "RSS, file:///feed.xml",
        "RSS, https://ann:secret@example.com/feed",
        "RSS, https://example.com:99999/feed",
        "RSS, coffee",
        "RSS, https://www.tiktok.com/@ann/video/1",
        "SAMPLE, https://example.com"
    })
    void anAddressThatIsNotItsSourcesIsInvalid(Source source, String url) {
        assertThat(Targets.parse(source, url)).isEmpty();
    }
}
