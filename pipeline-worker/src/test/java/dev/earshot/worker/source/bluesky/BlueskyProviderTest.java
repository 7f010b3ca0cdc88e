package dev.earshot.worker.source.bluesky;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static dev.earshot.worker.source.FakePlatform.answer;
import static dev.earshot.worker.source.FakePlatform.json;
import static dev.earshot.worker.source.FakePlatform.recorded;
import static dev.earshot.worker.source.Requests.after;
import static dev.earshot.worker.source.Requests.countsOf;
import static dev.earshot.worker.source.Requests.first;
import static dev.earshot.worker.source.Requests.limited;
import static dev.earshot.worker.source.Requests.prompt;
import static dev.earshot.worker.source.Requests.refusalOf;
import static dev.earshot.worker.source.Requests.thread;
import static dev.earshot.worker.source.Requests.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.profile.Profile;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.Recordings;
import dev.earshot.worker.source.FakePlatform;
import dev.earshot.worker.source.Oddities;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BlueskyProviderTest {
    private static final String SEARCH = "/xrpc/app.bsky.feed.searchPosts";
    private static final String THREAD = "/xrpc/app.bsky.feed.getPostThread";
    private static final String FEED = "/xrpc/app.bsky.feed.getAuthorFeed";
    private static final String SIGN_IN = "/xrpc/com.atproto.server.createSession";
    private static final Query TEA = prompt(Source.BLUESKY, "tea");
    private static final String VIEW = """
            {uri: 'at://did:plc:a/app.bsky.feed.post/1', author: {did: 'did:plc:a', handle: 'handle.invalid'}, indexedAt: '2026-04-01T00:00:00Z',
             record: {text: 'Thé example.com/a/lo...', createdAt: '2030-01-01T00:00:00Z',
                      facets: [{index: {byteStart: 5, byteEnd: 24}, features: [{uri: 'https://example.com/a/long'}]}]}}""";

    private final FakePlatform bluesky = new FakePlatform();
    private final BlueskyProvider provider = provider(null);

    @Test
    void aCutLinkAFalseTimeAndAnInvalidHandleAreMended() {
        Post post = BlueskyRecords.post(json(VIEW), Instant.EPOCH).orElseThrow();

        assertThat(post)
                .extracting(Post::text, Post::createdAt, found -> found.author().username())
                .containsExactly("Thé https://example.com/a/long", Instant.parse("2026-04-01T00:00:00Z"), "did:plc:a");
    }

    @Test
    void aRefusedCursorIsReplacedByTheTimeReached() throws Refusal {
        bluesky.on(SEARCH, "{cursor: '1', posts: [" + VIEW + "]}");
        bluesky.on(SEARCH, status(403).withBody("<html>"), "cursor", "1");

        PostPage second = provider.posts(after(provider.posts(first(TEA)), TEA));

        assertThat(bluesky.asked(SEARCH))
                .containsEntry("until", "2026-04-01T00:00:00Z")
                .doesNotContainKey("cursor");
        assertThat(second.posts()).hasSize(1);
    }

    @Test
    void aRefusedSearchNamesTheSettingsThatWouldHelp() {
        bluesky.on(SEARCH, status(403).withBody("<html>"));

        Refusal refusal = refusalOf(() -> provider.posts(first(TEA)));

        assertThat(refusal.outcome()).isEqualTo(Outcome.BLOCKED);
        assertThat(refusal.detail()).contains("EARSHOT_BLUESKY_APP_PASSWORD");
    }

    @Test
    void anExpiredSessionIsRefreshedAndNotCreatedAgain() throws Refusal {
        bluesky.on(SIGN_IN, "{accessJwt: 'old', refreshJwt: 'again'}");
        bluesky.on("/xrpc/com.atproto.server.refreshSession", "{accessJwt: 'new', refreshJwt: 'again2'}");
        bluesky.on(SEARCH, answer(400, "{error: 'ExpiredToken'}"));
        bluesky.server()
                .stubFor(any(urlPathMatching(SEARCH))
                        .withHeader("Authorization", equalTo("Bearer new"))
                        .willReturn(answer(200, "{posts: [" + VIEW + "]}")));

        assertThat(provider("app-password").posts(first(TEA)).posts()).hasSize(1);
        assertThat(bluesky.calls(SIGN_IN))
                .singleElement()
                .extracting(call -> json(call.getBodyAsString()))
                .isEqualTo(json("{identifier: 'ann.example', password: 'app-password'}"));
    }

    @Test
    void theSmallLimitOnSigningInDoesNotCountSearches() throws Refusal {
        bluesky.on(
                SIGN_IN,
                answer(200, "{accessJwt: 'a'}")
                        .withHeader("ratelimit-remaining", "0")
                        .withHeader("ratelimit-reset", "86400"));
        bluesky.on(SEARCH, "{posts: [" + VIEW + "]}");

        assertThat(provider("app-password").posts(first(TEA)).posts()).hasSize(1);
    }

    @Test
    void aWrongPasswordIsNamedAndNotRepeated() {
        bluesky.on(SIGN_IN, answer(401, "{error: 'AuthenticationRequired'}"));

        assertThat(refusalOf(() -> provider("app-password").posts(first(TEA))).detail())
                .contains("rejected EARSHOT_BLUESKY_HANDLE")
                .doesNotContain("app-password");
    }

    @Test
    void aRecordedSearchLeavesOutWhoeverAskedNotToBeShown() throws Refusal {
        bluesky.replay(SEARCH, "bluesky/search_posts_100.json");
        bluesky.replay(
                SEARCH,
                "bluesky/search_posts_filters.json",
                "since",
                "2024-12-05T00:00:00Z",
                "until",
                "2024-12-08T00:00:00Z",
                "lang",
                "en");

        PostPage page = provider.posts(first(TEA));
        PostPage filtered = provider.posts(first(limited(TEA, "2024-12-05", "2024-12-07", "en", null)));

        assertThat(page.posts()).hasSize(99);
        assertThat(page.posts())
                .flatExtracting(Post::media)
                .extracting(Media::type)
                .contains(Media.Type.IMAGE, Media.Type.VIDEO);
        assertThat(filtered.next()).isNull();
        assertThat(filtered.posts().get(0).url())
                .isEqualTo("https://bsky.app/profile/did:plc:ntd53albt5ffa4rgervvgibd/post/3lcmymlgxwa2t");
        assertThat(countsOf(filtered.posts().get(0))).containsExactly(null, 13L, 3L, 5L);
    }

    @Test
    void aRecordedAddressIsResolvedAndItsThreadRead() throws Refusal {
        String uri = "at://did:plc:ntd53albt5ffa4rgervvgibd/app.bsky.feed.post/";
        bluesky.replay(
                "/xrpc/com.atproto.identity.resolveHandle",
                "bluesky/resolve_handle.json",
                "handle",
                "chriskenny.bsky.social");
        bluesky.replay(THREAD, "bluesky/post_thread_a.json");
        bluesky.replay(
                THREAD,
                "bluesky/post_thread_b.json",
                "uri",
                "at://did:plc:wpe35pganb6d4pg4ekmfy6u5/app.bsky.feed.post/b");

        PostPage root = provider.posts(first(url(Source.BLUESKY, uri + "3kbi55xm6u62v")));

        assertThat(provider.posts(first(url(Source.BLUESKY, "bsky.app/profile/chriskenny.bsky.social/post/b")))
                        .posts())
                .extracting(Post::id)
                .containsExactly(uri + "3kbi57u4sys2l");
        assertThat(provider.comments(thread(root, 10)).comments())
                .extracting(Comment::id, Comment::parentId, Comment::likes)
                .contains(
                        tuple(uri + "3kbi56mwx5j2q", uri + "3kbi55xm6u62v", 3L),
                        tuple(uri + "3kbi57u4sys2l", uri + "3kbi56mwx5j2q", 2L));
        bluesky.on(THREAD, recorded(400, "bluesky/error_post_not_found.json"));
        assertThat(provider.comments(thread(root, 10))).isEqualTo(Replies.NONE);
        assertThat(refusalOf(() -> provider.posts(first(url(Source.BLUESKY, uri + "x"))))
                        .detail())
                .contains("NotFound");
    }

    @Test
    void aRecordedPersonHasTheirOwnPostsAndAProfile() throws Refusal {
        Query andrew = url(Source.BLUESKY, "bsky.app/profile/andrew.heiss.phd");
        bluesky.replay(FEED, "bluesky/author_feed.json");
        bluesky.replay("/xrpc/app.bsky.actor.getProfile", "bluesky/profile.json");

        PostPage page = provider.posts(first(andrew));
        Person person = provider.person("jbgruber.bsky.social").orElseThrow();

        assertThat(page.posts())
                .filteredOn(post -> provider.keeps(andrew, post))
                .hasSize(17);
        assertThat(page.next()).isEqualTo("2025-07-01T11:59:48.89Z");
        assertThat(provider.posts(first(limited(andrew, "2025-07-02", null, null, null)))
                        .next())
                .isNull();
        assertThat(person.facts())
                .extracting(Profile.Facts::displayName, Profile.Facts::followerCount, Profile.Facts::followingCount)
                .containsExactly("Johannes B. Gruber", 1224L, 879L);
    }

    @Test
    void aFieldOfTheWrongTypeCostsAtMostItsPost() {
        JsonNode view = Recordings.json("bluesky/get_posts.json").at("/posts/0");

        Oddities.forEach(
                view,
                () -> assertThat(BlueskyRecords.post(view, Instant.EPOCH).stream())
                        .allMatch(post -> post.id().endsWith("3k7qmjev5lr2s")));
    }

    private BlueskyProvider provider(String password) {
        return new BlueskyProvider(
                new BlueskyApi(
                        bluesky.apis(),
                        FakePlatform.CLOCK,
                        bluesky.url(),
                        "bsky.social",
                        Optional.of("@ann.example"),
                        Optional.ofNullable(password)),
                FakePlatform.CLOCK);
    }
}
