package dev.earshot.worker.source.youtube;

import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static dev.earshot.worker.source.FakePlatform.answer;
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
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.Recordings;
import dev.earshot.worker.source.FakePlatform;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YouTubeProviderTest {
    private static final String API = "/youtube/v3/";
    private static final Query SURFING = prompt(Source.YOUTUBE, "surfing");

    private final FakePlatform youtube = new FakePlatform();
    private final YouTubeProvider provider = new YouTubeProvider(
            new YouTubeApi(youtube.apis(), youtube.url(), Optional.of("secret-key")), FakePlatform.CLOCK);

    @BeforeEach
    void serveOneVideo() {
        youtube.on(
                API + "search",
                "{items: [{id: {videoId: 'v1'}, snippet: {title: 'Tom &amp; Ann', channelId: 'UCaaaaaaaaaaaaaaaaaaaaaa', channelTitle: 'Waves'}}]}");
        youtube.on(
                API + "videos",
                "{items: [{id: 'v1', snippet: {title: 'Tom & Ann', description: 'Use &lt; in HTML', channelId: 'UCaaaaaaaaaaaaaaaaaaaaaa', channelTitle: 'Waves'}, statistics: {viewCount: '9007199254740993'}}]}");
        youtube.on(API + "channels", "{kind: 'youtube#channelListResponse'}");
    }

    @Test
    void aSearchAsksForDatesLanguageAndCountryAndHiddenCountsAreUnknown() throws Refusal {
        Post video = provider.posts(first(limited(SURFING, "2026-01-01", "2026-01-31", "fr", "BE")))
                .posts()
                .get(0);

        assertThat(youtube.asked(API + "search"))
                .contains(
                        entry("publishedAfter", "2026-01-01T00:00:00Z"),
                        entry("publishedBefore", "2026-02-01T00:00:00Z"),
                        entry("relevanceLanguage", "fr"),
                        entry("regionCode", "BE"),
                        entry("key", "secret-key"));
        assertThat(countsOf(video)).containsExactly(9_007_199_254_740_993L, null, null, null);
        assertThat(video.text()).isEqualTo("Use &lt; in HTML");
        assertThat(video.author().title()).isEqualTo("Waves");
        assertThat(video.author().titleUrl()).isEqualTo("https://www.youtube.com/channel/UCaaaaaaaaaaaaaaaaaaaaaa");
    }

    @Test
    void hitsAreKeptWhenTheQuotaEndsBeforeTheirCounts() throws Refusal {
        youtube.on(API + "videos", answer(429, "{error: {message: 'Quota exceeded for limit Queries per day'}}"));

        PostPage page = provider.posts(first(SURFING));

        assertThat(page.posts()).extracting(Post::title).containsExactly("Tom & Ann");
        assertThat(page.shortfall().outcome()).isEqualTo(Outcome.THROTTLED);
        assertThat(youtube.calls(API + "videos")).hasSize(1);
    }

    @Test
    void anAnswerOfAnotherShapeIsNotAnEmptyResult() {
        youtube.on(API + "search", "{items: 'none'}");

        assertThat(refusalOf(() -> provider.posts(first(SURFING))).detail()).contains("cannot read");
    }

    @Test
    void aCustomAddressIsRefusedWithItsRemedy() {
        assertThat(refusalOf(() -> provider.posts(first(url(Source.YOUTUBE, "youtube.com/c/Waves"))))
                        .detail())
                .contains("@handle");
    }

    @Test
    void recordedSearchesPage() throws Refusal {
        youtube.replay(API + "search", "youtube/search_p1.json");
        youtube.replay(API + "search", "youtube/search_p2.json", "pageToken", "CBkQAA");
        youtube.replay(API + "videos", "youtube/videos_unknown_id.json");

        PostPage page = provider.posts(first(SURFING));
        PostPage second = provider.posts(after(page, SURFING));

        assertThat(page.posts().get(0))
                .extracting(Post::id, Post::title, Post::createdAt)
                .containsExactly(
                        "gQ_1zX-F_No",
                        "SURFING HAWAII’S BEST WAVE WITH MY GIRLFRIEND (PIPELINE)",
                        Instant.parse("2019-12-05T19:00:10Z"));
        assertThat(page.skipped()).isZero();
        assertThat(second.posts().get(0).id())
                .isEqualTo(Recordings.json("youtube/search_p2.json")
                        .at("/items/0/id/videoId")
                        .asText());
        assertThat(refusalOf(() -> provider.posts(first(url(Source.YOUTUBE, "youtu.be/invalid-id-"))))
                        .detail())
                .contains("no public video");
    }

    @Test
    void recordedHitsAreJoinedWithTheirVideos() throws Refusal {
        youtube.replay(API + "search", "youtube/search_channel_50.json");
        youtube.replay(API + "videos", "youtube/videos_for_search_channel_50.json");

        PostPage page = provider.posts(first(SURFING));
        youtube.replay(API + "search", "youtube/search_empty.json");

        assertThat(page.posts()).hasSize(50);
        assertThat(page.posts().get(0))
                .extracting(Post::url, Post::language)
                .containsExactly("https://www.youtube.com/watch?v=2lAe1cqCOXo", "en");
        assertThat(provider.posts(first(SURFING)))
                .extracting(PostPage::posts, PostPage::shortfall)
                .containsExactly(List.of(), null);
    }

    @Test
    void aRecordedChannelGivesItsUploadsWithoutASearch() throws Refusal {
        Query channel = url(Source.YOUTUBE, "youtube.com/@Google");
        youtube.replay(API + "channels", "youtube/channels_multi.json");
        youtube.replay(
                API + "playlistItems", "youtube/playlist_items_p1.json", "playlistId", "UUK8sQmJBp8GCxrOtXWBpyEA");
        youtube.replay(API + "playlistItems", "youtube/playlist_items_p2.json", "pageToken", "CAoQAA");
        youtube.replay(API + "videos", "youtube/videos_multi.json");

        PostPage page = provider.posts(first(channel));

        assertThat(youtube.asked(API + "videos").get("id")).startsWith("CvTApw9X8aA,");
        assertThat(page.posts().get(0).author())
                .extracting(Author::username, Author::headline)
                .containsExactly("googledevelopers", "Google Developers");
        assertThat(provider.posts(after(page, channel)).next()).isNull();
        assertThat(provider.posts(first(limited(channel, "2026-01-01", null, null, null)))
                        .next())
                .isNull();
        assertThat(youtube.calls(API + "search")).isEmpty();
    }

    @Test
    void aRecordedChannelIsAProfileWithItsLatestVideos() throws Refusal {
        assertThat(provider.person("nobody")).isEmpty();
        youtube.replay(API + "channels", "youtube/channels_multi.json", "forHandle", "@google");
        youtube.replay(API + "playlistItems", "youtube/playlist_items_p1.json");
        youtube.replay(API + "videos", "youtube/videos_with_statistics_50.json");

        Person google = provider.person("google").orElseThrow();

        assertThat(google.facts().followerCount()).isEqualTo(10_700_000);
        assertThat(google.contentCount()).isEqualTo(2678);
        assertThat(google.metadata()).containsEntry("total_views", 3_331_930_783L);
        assertThat(countsOf(google.posts().get(0))).containsExactly(39_973L, 2432L, 819L, null);
    }

    @Test
    void recordedThreadsAreReadAndThenTheirReplies() throws Refusal {
        ThreadRequest request = thread(provider.posts(first(SURFING)), 100);
        var first = (ObjectNode) Recordings.json("youtube/comment_threads_p1.json");
        ((ObjectNode) first.at("/items/0/snippet")).put("totalReplyCount", 3);
        youtube.on(API + "commentThreads", okJson(first.toString()));
        youtube.replay(
                API + "commentThreads",
                "youtube/comment_threads_p2.json",
                "pageToken",
                first.path("nextPageToken").asText());
        youtube.replay(API + "comments", "youtube/comment_replies_p1.json");
        youtube.replay(
                API + "comments",
                "youtube/comment_replies_p2.json",
                "pageToken",
                Recordings.json("youtube/comment_replies_p1.json")
                        .path("nextPageToken")
                        .asText());

        List<Comment> comments = provider.comments(request).comments();

        assertThat(comments)
                .extracting(
                        Comment::text,
                        Comment::parentId,
                        comment -> comment.author().title())
                .contains(
                        tuple("Google.com", "v1", "himani agarwal"),
                        tuple("this is the third reply!", "Ugw5zYU6n9pmIgAZWvN4AaABAg", "kun liu"));
        assertThat(comments)
                .filteredOn(comment -> !comment.parentId().equals("v1"))
                .hasSize(3);
        youtube.on(API + "commentThreads", recorded(403, "youtube/error_403_comments_disabled.json"));
        assertThat(provider.comments(request)).isEqualTo(Replies.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "400, error_400_key_invalid.json, BLOCKED, rejected EARSHOT_YOUTUBE_API_KEY",
        "400, error_400_missing_filter.json, FAILED, HTTP 400 (missingRequiredParameter)",
        "403, error_403_quota_exceeded.json, THROTTLED, quota is spent"
    })
    void eachRecordedErrorHasItsOutcome(int status, String recording, Outcome outcome, String detail) {
        youtube.on(API + "search", recorded(status, "youtube/" + recording));

        Refusal refusal = refusalOf(() -> provider.posts(first(SURFING)));

        assertThat(refusal.outcome()).isEqualTo(outcome);
        assertThat(refusal.detail()).contains(detail).doesNotContain("secret-key");
        assertThat(refusal.retryAfter()).isEmpty();
    }
}
