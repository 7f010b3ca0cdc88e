package dev.earshot.worker.source.reddit;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.outside.OutsideClient;
import dev.earshot.worker.Recordings;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.Provider;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RedditRecordingsTest {
    @RegisterExtension
    static final WireMockExtension REDDIT = WireMockExtension.newInstance()
            .options(WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort())
            .build();

    private static final Query SEARCH = new Query("acc_1", Source.REDDIT, "praw", null, null, null);

    private RedditApi api;
    private RedditProvider provider;

    @BeforeEach
    void signIn() {
        replay("/api/v1/access_token", "token.json");
        var client = new OutsideClient(true, Optional.empty(), Duration.ofSeconds(60));
        api = new RedditApi(
                client,
                Clock.systemUTC(),
                Optional.of("http://127.0.0.1:" + REDDIT.getPort() + "/"),
                Optional.of("id"),
                Optional.of("secret"));
        provider = new RedditProvider(api, Clock.systemUTC());
    }

    @Test
    void aSearchGivesEveryPostWithItsCounts() throws Refusal {
        replay("/search", "search_2020.json");
        JsonNode first = Recordings.json("reddit/search_2020.json").at("/data/children/0/data");

        Provider.PostPage page = provider.posts(SEARCH, null);

        assertThat(page.posts()).hasSize(31);
        assertThat(page.next()).isNull();
        assertThat(page.posts().get(0))
                .extracting(
                        Post::id,
                        Post::title,
                        post -> post.counts().likes(),
                        post -> post.author().username())
                .containsExactly(
                        first.path("name").asText(),
                        first.path("title").asText(),
                        first.path("score").asLong(),
                        first.path("author").asText());
    }

    @Test
    void aLargeTreeGivesItsMostLikedComments() throws Refusal {
        replay("/comments/3hahrw", "comments_tree_more_2020.json");

        List<Comment> top =
                new RedditThreads(api, Clock.systemUTC()).top("t3_3hahrw", 100).comments();

        assertThat(top)
                .hasSize(100)
                .noneMatch(RedditRecords::isGone)
                .isSortedAccordingTo(Comparator.comparing(Comment::likes).reversed());
    }

    @Test
    void foldedBranchesAreRead() throws Refusal {
        replay("/comments/3hahrw", "comments_tree_more_2020.json");
        replay("/api/morechildren", "morechildren_2020.json");
        replay("/comments/3hahrw/_/\\w+", "comments_continue_thread_2020.json");
        String folded = Recordings.json("reddit/morechildren_2020.json")
                .at("/json/data/things/0/data/name")
                .asText();
        String deep = Recordings.json("reddit/comments_continue_thread_2020.json")
                .at("/1/data/children/0/data/replies/data/children/0/data/name")
                .asText();

        Provider.Replies all = new RedditThreads(api, Clock.systemUTC()).top("t3_3hahrw", 5000);

        assertThat(all.shortfall()).isNull();
        assertThat(all.comments())
                .extracting(Comment::id)
                .contains(folded, deep)
                .doesNotHaveDuplicates();
    }

    @Test
    void aProfileHasItsFactsAndRecentContent() throws Refusal {
        replay("/user/spez/about", "user_about_spez.json");
        replay("/user/spez/overview", "user_overview_2026.json");

        Person spez = provider.person("spez").orElseThrow();

        assertThat(spez.facts().bio()).isEqualTo("Reddit CEO");
        assertThat(spez.facts().followerCount()).isNull();
        assertThat(spez.metadata()).containsEntry("comment_karma", 743_796L).containsEntry("joined_at", 1_118_030_400L);
        assertThat(spez.posts().size() + spez.comments().size()).isEqualTo(100);
    }

    @Test
    void aTokenErrorInA200IsARejection() {
        replay("/api/v1/access_token", "token_error_http200.json");

        assertThatThrownBy(() -> provider.posts(SEARCH, null))
                .hasMessageContaining("rejected EARSHOT_REDDIT_CLIENT_ID");
    }

    private static void replay(String path, String recording) {
        REDDIT.stubFor(any(urlPathMatching(path)).willReturn(okJson(Recordings.text("reddit/" + recording))));
    }
}
