package dev.earshot.worker.source.apify;

import static com.github.tomakehurst.wiremock.client.WireMock.temporaryRedirect;
import static dev.earshot.worker.source.FakePlatform.json;
import static dev.earshot.worker.source.Requests.countsOf;
import static dev.earshot.worker.source.Requests.first;
import static dev.earshot.worker.source.Requests.limited;
import static dev.earshot.worker.source.Requests.prompt;
import static dev.earshot.worker.source.Requests.refusalOf;
import static dev.earshot.worker.source.Requests.thread;
import static dev.earshot.worker.source.Requests.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.profile.Profile;
import dev.earshot.worker.Recordings;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScrapersTest {
    private final FakeApify apify = new FakeApify();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TIKTOK | cold brew | clockworks~tiktok-scraper | {searchQueries: ['cold brew'], searchSection: '/video', resultsPerPage: 110, proxyCountryCode: 'DE', videoSearchDateFilter: 'PAST_MONTH'}
            TIKTOK | tiktok.com/@ann | clockworks~tiktok-scraper | {profiles: ['ann'], resultsPerPage: 110, oldestPostDateUnified: '2026-04-10', newestPostDate: '2026-04-21'}
            TIKTOK | m.tiktok.com/@ann/video/7?sender=1 | clockworks~tiktok-scraper | {postURLs: ['https://www.tiktok.com/@ann/video/7']}
            INSTAGRAM | cold-brew! | apify~instagram-hashtag-scraper | {hashtags: ['cold brew'], keywordSearch: true, resultsType: 'posts', resultsLimit: 110}
            INSTAGRAM | instagram.com/explore/tags/tea | apify~instagram-hashtag-scraper | {hashtags: ['tea'], keywordSearch: false, resultsType: 'posts', resultsLimit: 110}
            INSTAGRAM | instagram.com/ann | apify~instagram-scraper | {directUrls: ['https://www.instagram.com/ann/'], resultsType: 'posts', resultsLimit: 110, onlyPostsNewerThan: '2026-04-10'}
            LINKEDIN | cold brew | harvestapi~linkedin-post-search | {searchQueries: ['cold brew'], sortBy: 'relevance', maxPosts: 110, postedLimit: 'month'}
            LINKEDIN | linkedin.com/company/acme | harvestapi~linkedin-profile-posts | {targetUrls: ['https://www.linkedin.com/company/acme'], maxPosts: 110, postedLimit: 'month'}
            X | cold brew | apidojo~twitter-scraper-lite | {searchTerms: ['cold brew lang:de -filter:retweets since:2026-04-10 until:2026-04-21'], sort: 'Latest', maxItems: 110}
            REDDIT | reddit.com/r/tea | trudax~reddit-scraper-lite | {startUrls: [{url: 'https://www.reddit.com/r/tea/new/'}], maxItems: 110, maxPostCount: 110, skipComments: true, skipCommunity: true, includeMediaLinks: true}""")
    void eachQueryBecomesItsActorsInput(Source source, String asked, String actor, String input) {
        Query query = asked.contains(".com") ? url(source, asked) : prompt(source, asked);

        apify.provider()
                .pages(FakeApify.ERRAND, List.of(first(limited(query, "2026-04-10", "2026-04-20", "de", "DE"))));

        assertThat(apify.starts().get(0).getUrl()).startsWith("/v2/actors/" + actor + "/runs");
        assertThat(apify.lastInput()).isEqualTo(json(input));
    }

    @Test
    void theAddressesOfPostsShareOneActorRunAndAMissingPostIsNamed() throws Refusal {
        apify.platform().on("/share/abc", temporaryRedirect("https://www.instagram.com/reel/B/?igsh=1"));
        apify.gives(
                "[{shortCode: 'B', caption: 'b'}, {url: 'https://www.instagram.com/p/A/', ownerUsername: 'ann', likesCount: '1,200'}]");

        List<Fetched<PostPage>> pages = apify.provider()
                .pages(
                        FakeApify.ERRAND,
                        Stream.of("p/A", "share/abc", "p/C", "share/broken")
                                .map(path -> first(url(Source.INSTAGRAM, "instagram.com/" + path)))
                                .toList());

        assertThat(apify.starts()).hasSize(1);
        assertThat(pages.get(0).orThrow().posts())
                .extracting(Post::id, post -> post.counts().likes())
                .containsExactly(tuple("A", 1200L));
        assertThat(pages.get(1).orThrow().posts()).extracting(Post::id).containsExactly("B");
        assertThat(refusalOf(pages.get(2)::orThrow).detail()).contains("did not return the post");
        assertThat(refusalOf(pages.get(3)::orThrow).detail()).contains("HTTP 404");
    }

    @Test
    void redditsRowsGiveWhatItsApiWould() throws Refusal {
        apify.gives("""
                [{dataType: 'post', id: 't3_a', url: 'https://www.reddit.com/r/tea/comments/a/x/', title: 'Q &amp; A', body: '[removed]', username: '[deleted]',
                  communityName: 'r/tea', upVotes: '12', numberOfComments: 1, createdAt: '2026-04-01T00:00:00.000Z'},
                 {dataType: 'comment', id: 't1_c', postId: 't3_a', parentId: 't3_a', body: 'Yes', username: 'bob', upVotes: 2},
                 {dataType: 'user', username: 'Bob', description: 'Steeper', postKarma: 5}]""");

        PostPage page = apify.page(first(url(Source.REDDIT, "redd.it/a")));
        Person bob = person(Source.REDDIT, "bob");

        assertThat(page.posts())
                .extracting(
                        Post::id,
                        Post::title,
                        Post::text,
                        Post::url,
                        post -> post.author().title(),
                        post -> post.author().headline())
                .containsExactly(
                        tuple("t3_a", "Q & A", "", "https://www.reddit.com/r/tea/comments/a/x/", "[deleted]", "r/tea"));
        assertThat(comments(page, 5).comments())
                .extracting(Comment::id, Comment::parentId, Comment::likes)
                .containsExactly(tuple("t1_c", "t3_a", 2L));
        assertThat(bob.facts().bio()).isEqualTo("Steeper");
        assertThat(bob.comments()).hasSize(1);
    }

    @Test
    void aRecordedTikTokVideoHasItsCountsItsAuthorAndItsComments() throws Refusal {
        gives("tiktok/apify_video.json");
        Post video = apify.page(first(prompt(Source.TIKTOK, "tea"))).posts().get(0);
        Person author = person(Source.TIKTOK, "NoGood.io");
        apify.gives(
                "[{webVideoUrl: 'https://www.tiktok.com/@kumparan/video/7507890376124992786', 'authorMeta.name': 'kumparan'}]");
        PostPage commented = apify.page(first(prompt(Source.TIKTOK, "other")));
        gives("tiktok/apify_comments.json");

        assertThat(video)
                .extracting(Post::id, Post::language, Post::createdAt)
                .containsExactly("7592641437091532062", "en", Instant.parse("2026-01-07T15:26:46Z"));
        assertThat(countsOf(video)).containsExactly(295L, 23L, 0L, 0L);
        assertThat(author.facts())
                .extracting(Profile.Facts::followerCount, Profile.Facts::externalLink)
                .containsExactly(190_000L, "https://Linktr.ee/NoGood.io");
        assertThat(author.posts()).containsExactly(video);
        assertThat(comments(commented, 400).comments())
                .hasSize(333)
                .extracting(Comment::id, comment -> comment.author().username())
                .contains(tuple("7508169969612620562", "nana_arshero"));
    }

    @Test
    void recordedInstagramPostsAreKeyedByTheirCodeAndHiddenLikesAreUnknown() {
        List<Item> items =
                ApifyRows.read(Recordings.json("instagram/apify_post.json").path(0), Instant.EPOCH);
        List<Post> overview = Recordings.text("instagram/apify_hashtag_overview.jsonl")
                .lines()
                .flatMap(line -> Item.posts(ApifyRows.read(json(line), Instant.EPOCH)).stream())
                .toList();

        assertThat(Item.posts(items).get(0).id()).isEqualTo("DSGhrgIDmkP");
        assertThat(countsOf(Item.posts(items).get(0))).containsExactly(2_542_022L, null, 63L, null);
        assertThat(Item.comments(items))
                .extracting(Comment::id, Comment::text)
                .containsExactly(tuple("18070884722108551", "BRING BACK GHOST PEPPER RANCHHH"));
        assertThat(overview)
                .hasSize(100)
                .filteredOn(post -> post.counts().likes() == null)
                .hasSize(17);
        assertThat(overview.get(0).id()).isEqualTo("DO51KH0E3DI");
    }

    @Test
    void aDocumentedLinkedInPostIsFoundUnderAnotherOfItsIds() throws Refusal {
        gives("linkedin/apify_post_search.json");
        PostPage page =
                apify.page(first(url(Source.LINKEDIN, "linkedin.com/feed/update/urn:li:ugcPost:7330988767496876032")));
        Post company = Item.posts(ApifyRows.read(
                        Recordings.json("linkedin/apify_apimaestro_company_post.json")
                                .path(0),
                        Instant.EPOCH))
                .get(0);
        Comment comment = Item.comments(ApifyRows.read(
                        Recordings.json("linkedin/apify_post_comments.json").path(0), Instant.EPOCH))
                .get(0);

        assertThat(page.posts().get(0))
                .extracting(
                        Post::id,
                        post -> post.author().username(),
                        post -> post.author().title())
                .containsExactly("7330988768578920448", "nickbennett05", "Nick Bennett");
        assertThat(countsOf(page.posts().get(0))).containsExactly(null, 13L, 1L, 9L);
        assertThat(comments(page, 5).comments()).extracting(Comment::id).containsExactly("7331154096848097280");
        assertThat(company)
                .extracting(Post::id, Post::language, post -> post.author().username())
                .containsExactly("7414742659166302209", "en", "company/nogood");
        assertThat(comment)
                .extracting(found -> found.post().id(), Comment::text, Comment::likes)
                .containsExactly("7328838056403173380", "❤️", 1L);
    }

    @Test
    void aDocumentedLinkedInProfileHasItsStatedPlace() throws Refusal {
        gives("linkedin/apify_profile.json");

        assertThat(person(Source.LINKEDIN, "towhid-rahman").facts())
                .extracting(
                        Profile.Facts::displayName,
                        Profile.Facts::followerCount,
                        Profile.Facts::locationCountry,
                        Profile.Facts::locationCity)
                .containsExactly("Towhid Rahman, PharmD", 264L, "United States", "Los Angeles");
        assertThat(person(Source.LINKEDIN, "someone-else")).isNull();
    }

    @Test
    void aDocumentedTweetHasItsAuthorAndMissingRepliesAreReported() throws Refusal {
        gives("x/apify_tweet.json");
        PostPage page = apify.page(first(prompt(Source.X, "tea")));

        assertThat(page.posts().get(0).createdAt()).isEqualTo(Instant.parse("2023-11-24T17:49:36Z"));
        assertThat(countsOf(page.posts().get(0))).containsExactly(null, 104_121L, 6526L, 14_226L);
        assertThat(person(Source.X, "ElonMusk").facts().followerCount()).isEqualTo(172_669_889);
        assertThat(comments(page, 5).shortfall().detail()).contains("returned none");
        apify.gives("[{id: '2', text: 'Yes', conversationId: '1728108619189874825', likeCount: 1, retweetCount: 0}]");
        assertThat(comments(page, 5).comments())
                .extracting(Comment::id, Comment::parentId)
                .containsExactly(tuple("2", "1728108619189874825"));
    }

    private void gives(String recording) {
        apify.platform().replay("/v2/datasets/rows/items", recording);
    }

    private Replies comments(PostPage page, int limit) throws Refusal {
        return apify.provider()
                .threads(FakeApify.ERRAND, List.of(thread(page, limit)))
                .get(0)
                .orThrow();
    }

    private Person person(Source source, String username) throws Refusal {
        return apify.provider()
                .people(FakeApify.ERRAND, source, List.of(username))
                .get(0)
                .orThrow()
                .orElse(null);
    }
}
