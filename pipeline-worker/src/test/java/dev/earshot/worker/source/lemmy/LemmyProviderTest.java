package dev.earshot.worker.source.lemmy;

import static dev.earshot.worker.source.FakePlatform.answer;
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
import dev.earshot.worker.source.FakePlatform;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LemmyProviderTest {
    private static final String SEARCH = "/api/v3/search";
    private static final Query TEA = prompt(Source.LEMMY, "\"green tea\" -matcha");
    private static final String VIEW =
            "{post: {id: 1, ap_id: 'https://a.example/post/%d', name: '%s', published: '2026-01-01T00:00:00'}, creator: {name: 'ann', deleted: true}, counts: {score: -3}}";

    private final FakePlatform lemmy = new FakePlatform();
    private final LemmyProvider provider =
            new LemmyProvider(lemmy.apis(), FakePlatform.CLOCK, lemmy.url(), "lemmy.world");

    @Test
    void aSearchKeepsWholeWordsAndAsksForTheShortestWindow() throws Refusal {
        lemmy.on(
                SEARCH,
                "{posts: [%s, %s, %s, {post: 7}]}"
                        .formatted(
                                VIEW.formatted(1, "Green teas"),
                                VIEW.formatted(2, "Green team"),
                                VIEW.formatted(3, "Green tea: matcha")));

        PostPage page = provider.posts(first(limited(TEA, "2026-04-20", null, null, null)));

        assertThat(lemmy.asked(SEARCH)).contains(entry("q", "green tea"), entry("sort", "TopMonth"));
        assertThat(page.skipped()).isEqualTo(1);
        assertThat(page.posts())
                .filteredOn(post -> provider.keeps(TEA, post))
                .extracting(
                        Post::title,
                        post -> post.author().title(),
                        post -> post.counts().likes())
                .containsExactly(tuple("Green teas", "[deleted]", -3L));
    }

    @Test
    void aCommunityIsPagedUntilItsPostsAreTooOld() throws Refusal {
        Query community = url(Source.LEMMY, "!tea@a.example");
        lemmy.on(
                "/api/v3/post/list",
                "{posts: %s}"
                        .formatted(IntStream.range(0, 50)
                                .mapToObj(n -> VIEW.formatted(n, "Tea"))
                                .toList()),
                "community_name",
                "tea@a.example");

        assertThat(provider.posts(first(community)).next()).isEqualTo("2");
        assertThat(provider.posts(first(limited(community, "2026-02-01", null, null, null)))
                        .next())
                .isNull();
    }

    @Test
    void aRateLimitInA400IsWaitedForByEveryWorker() {
        lemmy.on(SEARCH, answer(400, "{error: 'rate_limit_error'}"));
        var otherWorker = new LemmyProvider(lemmy.apis(), FakePlatform.CLOCK, lemmy.url(), "lemmy.world");

        assertThat(refusalOf(() -> provider.posts(first(TEA))).retryAfter()).contains(Duration.ofMinutes(1));
        assertThat(refusalOf(() -> otherWorker.posts(first(TEA))).retryAfter()).isPresent();
        assertThat(lemmy.calls(SEARCH)).hasSize(1);
    }

    @Test
    void aRecordedSearchIsRead() throws Refusal {
        lemmy.replay(SEARCH, "lemmy/search_2026.json");

        Post post =
                provider.posts(first(prompt(Source.LEMMY, "python"))).posts().get(0);

        assertThat(post)
                .extracting(Post::id, Post::title, found -> found.author().headline())
                .containsExactly(
                        "https://programming.dev/post/47410813", "ChipotleGPT", "!programmer_humor@programming.dev");
        assertThat(countsOf(post)).containsExactly(null, 1034L, 50L, null);
        assertThat(post.media()).hasSize(1);
    }

    @Test
    void aRecordedPostHasItsHomeIdAndItsComments() throws Refusal {
        lemmy.on("/api/v3/comment", "{comment_view: {post: {id: 1549703}}}", "id", "1773479");
        lemmy.replay("/api/v3/post", "lemmy/post.json", "id", "1549703");
        lemmy.replay("/api/v3/comment/list", "lemmy/comment_list.json", "post_id", "1549703");

        PostPage page = provider.posts(first(url(Source.LEMMY, "lemmy.example/comment/1773479")));
        List<Comment> comments = provider.comments(thread(page, 100)).comments();

        assertThat(page.posts().get(0))
                .extracting(
                        Post::id,
                        post -> post.createdAt().getEpochSecond(),
                        post -> post.author().username())
                .containsExactly("https://lemmy.world/post/2808539", 1_691_415_318L, "finibus@lemmy.world");
        assertThat(comments)
                .hasSize(100)
                .extracting(Comment::id, Comment::parentId, Comment::likes)
                .contains(tuple("https://lemmy.world/comment/2177921", "https://lemmy.world/post/2808539", 165L));
        assertThat(comments).extracting(Comment::parentId).contains("https://lemmy.world/comment/2177921");
    }

    @Test
    void aRecordedPersonHasPostsAndAProfile() throws Refusal {
        lemmy.on("/api/v3/user", answer(400, "{error: 'couldnt_find_person'}"));
        lemmy.replay("/api/v3/user", "lemmy/user.json", "username", "finibus@lemmy.world");

        Person person = provider.person("finibus@lemmy.world").orElseThrow();

        assertThat(person.facts().displayName()).isEqualTo("Nunc Finibus Augue");
        assertThat(person.contentCount()).isEqualTo(289);
        assertThat(person.comments()).hasSize(2);
        assertThat(provider.posts(first(url(Source.LEMMY, "lemmy.world/u/finibus")))
                        .posts())
                .extracting(Post::id)
                .containsExactly("https://lemmy.world/post/4086818");
        assertThat(provider.person("nobody@a.example")).isEmpty();
    }
}
