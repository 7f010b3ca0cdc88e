package dev.earshot.worker.source.rss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.worker.Recordings;
import dev.earshot.worker.source.Item;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedsTest {
    private static final String FEED = """
            <?xml version="1.0" encoding="%s"?>
            <rss version="2.0"><channel><title>Café</title><link>https://cafe.example/</link><description/>
            <item><title>Crème &amp; sucre</title><guid>1</guid><link>/posts/1</link><author>zoe@cafe.example (Zoë)</author>
            <pubDate>Wed, 25 Mar 2026 11:00:00 +0100</pubDate><description>&lt;p&gt;Très bon&lt;/p&gt;</description></item>
            </channel></rss>""";

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, '\ufeff'", "UTF-8, '\n \n'", "UTF-16, ''", "ISO-8859-1, ''", "windows-1252, '\r\n'"
    })
    void aFeedReadsTheSameHoweverItWasSaved(String encoding, String start) throws Exception {
        byte[] xml = (start + FEED.formatted(encoding)).getBytes(encoding);

        assertThat(Feeds.looksLikeFeed(xml)).isTrue();
        assertThat(posts(xml, "https://cafe.example/feed").get(0))
                .extracting(
                        Post::title,
                        Post::text,
                        Post::url,
                        Post::createdAt,
                        post -> post.author().username())
                .containsExactly(
                        "Crème & sucre",
                        "Très bon",
                        "https://cafe.example/posts/1",
                        Instant.parse("2026-03-25T10:00:00Z"),
                        "Zoë@cafe.example");
    }

    @Test
    void anIdIsOfTheFeedAndTheGuid() throws Exception {
        byte[] xml = bytes(FEED.formatted("UTF-8"));
        String id = posts(xml, "https://cafe.example/feed").get(0).id();

        assertThat(posts(bytes(FEED.formatted("UTF-8").replace("bon", "edited")), "http://www.cafe.example/feed/")
                        .get(0)
                        .id())
                .isEqualTo(id);
        assertThat(posts(xml, "https://cafe.example/other").get(0).id()).isNotEqualTo(id);
    }

    @Test
    void whatPublishingToolsGetWrongIsMended() throws Exception {
        String xml = """
                <!DOCTYPE rss PUBLIC "-//Netscape Communications//DTD RSS 0.91//EN" "rss-0.91.dtd">
                <rss version="0.91"><channel><title>T</title>
                <item><title>Q & A&nbsp;now\u0000&#x1B;&#55357; &#xD83D;&#xDE00; &foo; 电池</title><pubDate>soon</pubDate><link>javascript:alert(1)</link>
                <description><![CDATA[R&D <script>x</script>]]></description></item><item/></channel></rss>""";

        List<Item> items = Feeds.read(bytes(xml), null, null, Instant.EPOCH);

        assertThat(Item.posts(items))
                .extracting(Post::title, Post::text, Post::url, Post::createdAt)
                .containsExactly(tuple("Q & A now 😀 &foo; 电池", "R&D", null, null));
        assertThat(items).last().isInstanceOf(Item.Unusable.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <!DOCTYPE rss [<!ENTITY a "b">]><rss version="2.0"><channel><title>&a;</title></channel></rss> | entities of its own
            <!doctype html><html><body>Sign in</body></html> | a web page
            {"items": []} | neither RSS nor Atom
            <rss version="2.0"><channel><title></channel></rss> | broken at line 1""")
    void whatIsNoFeedIsNamed(String document, String reason) {
        assertThatThrownBy(() -> posts(bytes(document), null))
                .isInstanceOf(Feeds.NotAFeed.class)
                .hasMessageContaining(reason);
    }

    @Test
    void anEntryWithOnlyAPictureIsKeptWhateverItsByline() throws Exception {
        String entry = "<item><author>%s</author><description>&lt;img src='/a.png'></description></item>"
                .formatted("a@".repeat(50_000));

        Post post = posts(
                        bytes("<rss version='2.0'><channel>" + entry + "</channel></rss>"), "https://cafe.example/feed")
                .get(0);

        assertThat(post.media().get(0).versionList().get(0).url()).isEqualTo("https://cafe.example/a.png");
        assertThat(post.author().username()).hasSizeLessThan(PostRef.MAX_ID_LENGTH);
    }

    @Test
    void aFeedThatBreaksOffKeepsItsWholeEntries() throws Exception {
        List<Item> items = Feeds.read(
                bytes(FEED.formatted("UTF-8").replace("</channel></rss>", "<item><title>Cut of")),
                null,
                null,
                Instant.EPOCH);

        assertThat(Item.posts(items)).extracting(Post::title).containsExactly("Crème & sucre");
        assertThat(items).last().isEqualTo(new Item.Unusable("the feed's XML is broken from line 5 on"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TechCrunch.xml | 20 | Angie’s List Sets Price Range IPO | http://feedproxy.google.com/ | 2011-11-02T17:25:27Z
            atom_mediarss_reddit_1.xml | 25 | Any reason to keep 1G | https://ud.reddit.com/r/homelab/comments/ | 2023-07-23T17:38:30Z
            google_alerts_atom.xml | 20 | Report offers Prediction of Automotive Slack Market | https://www.aglobalmarketresearch.com/ | 2019-07-10T11:53:37Z
            reddit_search.xml | 25 | New bike day | https://www.reddit.com/r/gravelcycling/comments/1qcwxml/ | 2026-01-14T19:32:56Z
            rss_1.0_iso8859.xml | 1 | Digitalministerium: Neue Glasfaserförderung | https://www.golem.de/news/ | 2023-01-25T18:03:02Z
            rss_2.0_bbc.xml | 1 | Marcus Aurelius | http://www.bbc.co.uk/programmes/m000sjxt | 2021-02-25T10:15:00Z
            rss_2.0_cloudflare.xml | 1 | Privacy-Preserving Compromised | https://blog.cloudflare.com/ | 2021-10-14T12:59:53Z
            rss_2.0_relurl_1.xml | 2 | Pareto-optimal compression | https://insanity.industries/post/ | 2021-03-02T22:39:15Z
            youtube_atom.xml | 15 | The Google app: Questions Title | http://www.youtube.com/watch?v=5shykyfmb28 | 2015-05-04T00:01:27Z""")
    void everyRecordedFeedIsRead(String file, int count, String title, String url, Instant createdAt) throws Exception {
        List<Post> posts = posts(Recordings.bytes("rss/" + file), null);

        assertThat(posts)
                .hasSize(count)
                .noneMatch(post -> post.text().isEmpty() || post.text().contains("</"))
                .extracting(Post::id)
                .doesNotHaveDuplicates();
        assertThat(posts.get(0).title()).startsWith(title);
        assertThat(posts.get(0).url()).startsWith(url);
        assertThat(posts.get(0).createdAt()).isEqualTo(createdAt);
    }

    @Test
    void recordedExtensionsGiveCountsAndPictures() throws Exception {
        Post video = posts(Recordings.bytes("rss/youtube_atom.xml"), null).get(0);

        assertThat(video.counts().views()).isEqualTo(251_497);
        assertThat(video.media()).hasSize(1);
        assertThat(posts(Recordings.bytes("rss/rss_2.0_relurl_1.xml"), null)
                        .get(0)
                        .text())
                .contains("what exactly is good compression?");
    }

    private static List<Post> posts(byte[] xml, String address) throws Feeds.NotAFeed {
        return Item.posts(Feeds.read(xml, address == null ? null : URI.create(address), null, Instant.EPOCH));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
