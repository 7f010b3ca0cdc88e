package dev.earshot.worker.source.x;

import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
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

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.profile.Profile;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.Recordings;
import dev.earshot.worker.source.FakePlatform;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.call.ShortLinks;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XProviderTest {
    private static final String RECENT = "/2/tweets/search/recent";
    private static final String ALL = "/2/tweets/search/all";
    private static final Query TEA = prompt(Source.X, "tea");

    private final FakePlatform x = new FakePlatform();
    private final XProvider provider = new XProvider(
            new XApi(x.apis(), x.url(), Optional.of("token")), new ShortLinks(x.apis()), FakePlatform.CLOCK);

    @BeforeEach
    void serveOnePost() {
        x.on("/2/tweets.*", """
                {data: [{id: '9007199254740993', conversation_id: '9007199254740993', author_id: '7', created_at: '2026-04-30T10:00:00Z', text: 'Cut…', lang: 'qme',
                         note_tweet: {text: 'Tea &amp; cake https://t.co/a', entities: {urls: [{url: 'https://t.co/a', expanded_url: 'https://example.com/cake'}]}},
                         public_metrics: {impression_count: 50, like_count: '4', reply_count: 1, retweet_count: 2, quote_count: 1}}],
                 includes: {users: [{id: '7', username: 'Ann', name: 'Ann B'}]}, meta: {next_token: 'n1'}}""");
    }

    @Test
    void aSearchBuysNoMoreThanIsWantedAndReadsALongPostWhole() throws Refusal {
        Post post = provider.posts(new PageRequest(limited(TEA, "2026-04-28", "2026-05-01", "he", null), null, 23))
                .posts()
                .get(0);

        assertThat(x.asked(RECENT))
                .contains(
                        entry("query", "tea lang:iw -is:retweet"),
                        entry("max_results", "23"),
                        entry("start_time", "2026-04-28T00:00:00Z"))
                .doesNotContainKey("end_time");
        assertThat(post)
                .extracting(Post::text, Post::url, Post::language)
                .containsExactly(
                        "Tea & cake https://example.com/cake", "https://x.com/Ann/status/9007199254740993", null);
        assertThat(countsOf(post)).containsExactly(50L, 4L, 1L, 3L);
    }

    @Test
    void olderDatesUseTheFullSearchOrSayThatTheyCannot() throws Refusal {
        Query april = limited(TEA, "2026-04-01", "2026-04-29", null, null);
        provider.posts(first(april));
        assertThat(x.asked(ALL))
                .contains(entry("start_time", "2026-04-01T00:00:00Z"), entry("end_time", "2026-04-30T00:00:00Z"));

        x.on(ALL, answer(403, "{reason: 'client-not-enrolled'}"));
        PostPage lastWeek = provider.posts(first(april));
        provider.posts(after(lastWeek, april));

        assertThat(lastWeek.shortfall().detail()).contains("only the last 7 days");
        assertThat(x.asked(RECENT)).containsEntry("next_token", "n1").doesNotContainKey("start_time");
        assertThat(refusalOf(() -> provider.posts(first(limited(TEA, null, "2020-01-01", null, null))))
                        .outcome())
                .isEqualTo(Outcome.BLOCKED);
    }

    @Test
    void repliesAreASearchForTheConversation() throws Refusal {
        x.on("/abc", temporaryRedirect("https://twitter.com/ann/status/9007199254740993"));
        x.on(
                RECENT,
                "{data: [{id: '2', text: 'Yes', referenced_tweets: [{type: 'replied_to', id: '1'}], public_metrics: {like_count: 3}}]}",
                "query",
                "conversation_id:9007199254740993");

        Replies replies = provider.comments(thread(provider.posts(first(url(Source.X, "t.co/abc"))), 5));

        assertThat(replies.comments())
                .extracting(Comment::id, Comment::parentId, Comment::likes)
                .containsExactly(tuple("2", "1", 3L));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            402 | {title: 'CreditsDepleted'} | THROTTLED | quota is spent
            429 | {type: 'https://api.x.com/2/problems/usage-capped'} | THROTTLED | quota is spent
            401 | {title: 'Unauthorized'} | BLOCKED | EARSHOT_X_TOKEN
            200 | {errors: [{type: 'https://api.x.com/2/problems/not-authorized-for-resource'}]} | BLOCKED | to the public
            200 | {data: 'none', meta: {}} | FAILED | cannot read""")
    void eachErrorHasItsOutcomeAtOnce(int status, String body, Outcome outcome, String detail) {
        x.on(RECENT, answer(status, body));

        Refusal refusal = refusalOf(() -> provider.posts(first(TEA)));

        assertThat(refusal.outcome()).isEqualTo(outcome);
        assertThat(refusal.detail()).contains(detail);
        assertThat(x.calls(RECENT)).hasSize(1);
    }

    @Test
    void aRecordedSearchGivesItsOwnPostsWithTheirAuthors() throws Refusal {
        x.replay(RECENT, "x/search_recent_expanded.json");

        PostPage page = provider.posts(first(TEA));

        assertThat(page.posts())
                .hasSize(33)
                .noneMatch(post -> post.text().startsWith("RT @"))
                .anyMatch(post -> !post.media().isEmpty());
        assertThat(page.posts().get(0))
                .extracting(Post::id, Post::createdAt, post -> post.author().title())
                .containsExactly("1440716895355764743", Instant.parse("2021-09-22T16:37:29Z"), "@WarmongerHodges");
        assertThat(page.next()).contains("b26v89c19zqg8o3fpds60ssjif02fq74br3502of8hmrh");
    }

    @Test
    void recordedAnswersWithLittleInThemAreRead() throws Refusal {
        x.replay(RECENT, "x/search_recent_plain.json");
        x.replay("/2/tweets", "x/partial_errors_200.json", "ids", "123");
        x.replay("/2/tweets", "x/tweet_quote_edited.json", "ids", "1576995594388000768");

        Post bare = provider.posts(first(TEA)).posts().get(0);
        PostPage reply = provider.posts(first(url(Source.X, "x.com/i/status/1576995594388000768")));

        assertThat(bare.url()).isEqualTo("https://x.com/i/status/1578516068309794817");
        assertThat(countsOf(bare)).containsOnlyNulls();
        assertThat(provider.posts(first(url(Source.X, "x.com/i/status/123"))).posts())
                .extracting(Post::text)
                .containsExactly("Hello");
        assertThat(reply.posts().get(0).text()).startsWith("@wongmjane Test \nhttps://twitter.com/");
        assertThat(reply.threadIds()).containsValue("1576994789110992896");
        x.on(RECENT, recorded(400, "x/error_400.json"));
        assertThat(refusalOf(() -> provider.posts(first(TEA))).detail()).isEqualTo("X answered HTTP 400.");
    }

    @Test
    void aRecordedPersonHasATimelineAndAProfile() throws Refusal {
        Query twitter = url(Source.X, "x.com/Twitter");
        x.replay("/2/users/by/username/twitter", "x/user_by_username.json");
        x.replay("/2/users/783214/tweets", "x/user_tweets.json");
        x.on("/2/users/by/username/gone", "{errors: [{type: 'https://api.x.com/2/problems/resource-not-found'}]}");

        PostPage page = provider.posts(first(twitter));
        provider.posts(after(page, twitter));
        assertThat(x.asked("/2/users/783214/tweets"))
                .containsEntry("pagination_token", "7140dibdnow9c7btw4232poeq0wapgnwgwqwvuwn3peex");
        Person full =
                XRecords.person(Recordings.json("x/users_partial_errors.json").at("/data/0"), List.of());

        assertThat(page.posts()).extracting(Post::id).containsExactly("1577730467436138524", "1565318587736285184");
        assertThat(provider.person("twitter").orElseThrow().posts()).hasSize(2);
        assertThat(provider.person("gone")).isEmpty();
        assertThat(full.facts())
                .extracting(Profile.Facts::followerCount, Profile.Facts::isVerified, Profile.Facts::externalLink)
                .containsExactly(580L, false, null);
    }
}
