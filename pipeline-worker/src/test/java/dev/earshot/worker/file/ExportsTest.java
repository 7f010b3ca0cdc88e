package dev.earshot.worker.file;

import static dev.earshot.worker.file.Importer.imported;
import static dev.earshot.worker.file.Packing.gzip;
import static dev.earshot.worker.file.Packing.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.TableOptions.Field;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The records are model-written. Those of 4CAT follow the columns in its source code. */
class ExportsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            likes,comments,shares,plays,tiktok_url                        | 5,4,3,90,https://www.tiktok.com/@ann/video/77         | TIKTOK    | 77     | @ann | 5 | 4
            like_count,reply_count,retweet_count,source,link              | 5,4,3,Twitter for iPhone,https://x.com/ann/status/77  | X         | 77     | @ann | 5 | 4
            num_likes,num_comments,likes_hidden,url                       | 3,4,yes,https://www.instagram.com/p/CxAbCd            | INSTAGRAM | CxAbCd | @ann |   | 4
            reactions,comments,post_url                                   | 5,4,https://www.linkedin.com/feed/update/urn:li:activity:77 | LINKEDIN | 77 | ann | 5 | 4
            subreddit,subject,score                                       | coffee,,5                                             | REDDIT    | t3_77  | u/ann | 5 |
            chat                                                          | Roasters                                              | OTHER     | 77     | ann  |   |
            """)
    void fourCatsColumnsTellThePlatform(
            String columns, String values, Source source, String id, String author, Long likes, Long comments) {
        var read = imported(
                "id,thread_id,author,body,timestamp,unix_timestamp,%s\n77,77,ann,Crema,2026-03-25 11:00:00,1774432800,%s"
                        .formatted(columns, values));

        assertThat(read.posts())
                .extracting(
                        Post::ref,
                        Post::text,
                        post -> post.author().title(),
                        post -> post.counts().likes(),
                        post -> post.counts().comments(),
                        Post::createdAt)
                .containsExactly(tuple(
                        new PostRef(source, id),
                        "Crema",
                        author,
                        likes,
                        comments,
                        Instant.ofEpochSecond(1_774_432_800)));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void fourCatIsKnownAfterItsHeaderIsTidied() {
        assertThat(imported(
                                "ID;Thread ID;Author;Body;Timestamp;TikTok URL\n77;77;ann;;;https://www.tiktok.com/@ann/video/77")
                        .posts())
                .extracting(Post::ref)
                .containsExactly(new PostRef(Source.TIKTOK, "77"));
    }

    @Test
    void fourCatHasRedditsCommentsAmongItsPosts() {
        assertThat(imported(
                                "thread_id,id,timestamp,body,author,subreddit,parent\nabc,c2,2026-03-25 10:00:00,Agreed,bob,coffee,t1_c1")
                        .comments())
                .extracting(comment -> comment.post().id(), Comment::id, Comment::parentId, Comment::text)
                .containsExactly(tuple("t3_abc", "t1_c2", "t1_c1", "Agreed"));
    }

    @Test
    void zeeschuimersEnvelopeGivesTheTimeAndIsNotKept() {
        var read = imported("""
                {"source_platform": "tiktok.com", "timestamp_collected": 1774432800500, "source_url": "https://t.example/?device_id=4711", \
                "data": {"id": "77", "desc": "Crema", "author": {"uniqueId": "ann"}}}
                {"source_platform": "9gag.com", "data": {"id": "1"}}""");

        assertThat(read.posts())
                .extracting(post -> post.counts().observedAt())
                .containsExactly(Instant.ofEpochMilli(1_774_432_800_500L));
        assertThat(read.problems())
                .singleElement()
                .asString()
                .startsWith("2: Zeeschuimer's records of 9gag.com are not read");
        assertThat(read.toString()).doesNotContain("4711");
    }

    @Test
    void anExportedMentionKeepsWhatWasUnknownAndCannotClaimToBeTheSample() {
        String mention = """
                {"source": "%s", "id": "v1", "text": "a &amp; b", "dataset_run_at": 1774432800, "created_at": 0, "url": "javascript:x", \
                "author": {"title": "Ann's Café", "title_url": "https://www.youtube.com/channel/UC0123456789012345678901"}, \
                "num_views": 93, "are_views_estimated": true, "num_likes": 0, "num_comments": 2, "num_shares": 0, \
                "unknown_counts": ["num_likes"], "comments": [{"id": "c", "text": "Yes", "author": {"title": "@bob"}}]}
                """;
        var read = imported(mention.formatted("youtube") + mention.formatted("sample"));

        assertThat(read.posts())
                .extracting(
                        Post::text,
                        Post::url,
                        Post::createdAt,
                        post -> post.author().username(),
                        Post::counts)
                .containsExactly(tuple(
                        "a &amp; b",
                        null,
                        Instant.EPOCH,
                        "UC0123456789012345678901",
                        new Counts(null, null, 2L, 0L, Instant.ofEpochSecond(1_774_432_800))));
        assertThat(read.comments())
                .extracting(comment -> comment.author().username())
                .containsExactly("bob");
        assertThat(read.problems()).singleElement().asString().contains("sample");
    }

    @Test
    void aFeedIsReadAndOtherMarkupIsNamed() {
        String feed = "<rss version=\"2.0\"><channel><item><guid>1</guid><title>%s</title></item></channel></rss>";

        assertThat(imported(gzip(utf8(feed.formatted("Crème")))).posts())
                .extracting(Post::source, Post::title)
                .containsExactly(tuple(Source.RSS, "Crème"));
        assertThat(imported("<!DOCTYPE rss [<!ENTITY e \"x\">]>" + feed.formatted("&e;"))
                        .failure())
                .contains("entities");
        assertThat(imported(feed.formatted("x".repeat(9 << 20))).failure()).contains("8 MiB");
        assertThat(imported("<!DOCTYPE html><html><body>Sign in</body></html>").failure())
                .contains("web page");
    }

    @Test
    void aTableAboutRedditIsNotTakenForADumpAndTheUserHasTheLastWord() {
        String dump = "{\"id\": \"a\", \"title\": \"T\", \"selftext\": \"S\"}";

        assertThat(imported("{\"id\": \"a\", \"title\": \"T\", \"subreddit\": \"x\", \"text\": \"Kept\"}")
                        .texts())
                .containsExactly("Kept");
        assertThat(imported(dump).ids()).containsExactly("t3_a");
        assertThat(new Importer().column(Field.TEXT, "title").read(dump).warnings())
                .singleElement()
                .asString()
                .contains("format=json");
        assertThat(new Importer().format(ImportPlan.Format.JSON).read(dump).ids())
                .containsExactly("a");
        assertThat(new Importer().format(ImportPlan.Format.APIFY).read(dump).failure())
                .contains("at line 1", "Apify");
    }
}
