package dev.earshot.worker.source.reddit;

import static dev.earshot.worker.source.FakePlatform.recorded;
import static dev.earshot.worker.source.Requests.first;
import static dev.earshot.worker.source.Requests.prompt;
import static dev.earshot.worker.source.Requests.refusalOf;
import static dev.earshot.worker.source.Requests.thread;
import static dev.earshot.worker.source.Requests.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.Recordings;
import dev.earshot.worker.source.FakePlatform;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedditRecordingsTest {
    private static final PageRequest SEARCH = first(prompt(Source.REDDIT, "praw"));

    private final FakePlatform reddit = new FakePlatform();
    private RedditApi api;
    private RedditProvider provider;

    @BeforeEach
    void signIn() {
        replay("/api/v1/access_token", "token.json");
        api = new RedditApi(reddit.apis(), Clock.systemUTC(), reddit.url(), Optional.of("id"), Optional.of("secret"));
        provider = new RedditProvider(api, Clock.systemUTC());
    }

    @Test
    void aSearchGivesEveryPostWithItsCounts() throws Refusal {
        replay("/search", "search_2020.json");
        JsonNode first = Recordings.json("reddit/search_2020.json").at("/data/children/0/data");

        PostPage page = provider.posts(SEARCH);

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

        Replies all = new RedditThreads(api, Clock.systemUTC()).top("t3_3hahrw", 5000);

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

        assertThatThrownBy(() -> provider.posts(SEARCH)).hasMessageContaining("rejected EARSHOT_REDDIT_CLIENT_ID");
    }

    @Test
    void aShareLinkLeadsToItsPostAndADeletedCommentIsLeftOut() throws Refusal {
        String location = Jsoup.parse(Recordings.text("reddit/share_link_301.html"))
                .selectFirst("a")
                .attr("href");
        reddit.on(
                "/r/redditdev/s/WNauetbiNG",
                recorded(301, "reddit/share_link_301.html").withHeader("Location", location));
        replay("/comments/2gmzqe", "comments_small_2023.json");
        replay("/comments/52o2fl", "comments_deleted.json");

        PostPage page = provider.posts(first(url(Source.REDDIT, "reddit.com/r/redditdev/s/WNauetbiNG")));

        assertThat(page.posts()).extracting(Post::id).containsExactly("t3_2gmzqe");
        assertThat(provider.comments(thread(page, 100)).comments())
                .isNotEmpty()
                .allMatch(comment -> comment.post().id().equals("t3_2gmzqe"));
        assertThat(new RedditThreads(api, Clock.systemUTC())
                        .top("t3_52o2fl", 100)
                        .comments())
                .extracting(Comment::id)
                .doesNotContain("t1_d7ltvl0");
    }

    @Test
    void aPersonsAddressGivesWhatTheySubmitted() throws Refusal {
        replay("/user/spez/submitted", "user_submitted_2016.json");

        PostPage page = provider.posts(first(url(Source.REDDIT, "reddit.com/u/spez")));

        assertThat(page.posts())
                .hasSize(100)
                .allMatch(post -> post.author().title().equals("u/spez"));
        assertThat(page.next()).isEqualTo(page.posts().get(99).id());
    }

    @Test
    void aProfileSurvivesAHiddenHistoryAndAnUnknownNameHasNone() throws Refusal {
        replay("/user/Lil_SpazBot/about", "user_about_2025.json");
        reddit.on("/user/Lil_SpazBot/overview", recorded(403, "reddit/error_403.json"));
        reddit.on("/user/nobody/about", recorded(404, "reddit/error_404.json"));
        reddit.on("/user/never/about", recorded(400, "reddit/error_400_user_doesnt_exist.json"));

        assertThat(provider.person("Lil_SpazBot").orElseThrow().metadata())
                .containsEntry(
                        "link_karma",
                        Recordings.json("reddit/user_about_2025.json")
                                .at("/data/link_karma")
                                .asLong());
        assertThat(provider.person("nobody")).isEmpty();
        assertThat(provider.person("never")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "401, error_401.json, BLOCKED, HTTP 401",
        "200, error_403_network_block.html, BLOCKED, web page",
        "403, error_403_network_block.html, BLOCKED, web page",
        "429, error_429.html, THROTTLED, HTTP 429",
        "503, error_503_empty.txt, FAILED, HTTP 503"
    })
    void eachRecordedErrorHasItsOutcome(int status, String recording, Outcome outcome, String detail) {
        reddit.on("/search", recorded(status, "reddit/" + recording));

        Refusal refusal = refusalOf(() -> provider.posts(SEARCH));

        assertThat(refusal.outcome()).isEqualTo(outcome);
        assertThat(refusal.detail()).contains(detail);
    }

    private void replay(String path, String recording) {
        reddit.replay(path, "reddit/" + recording);
    }
}
