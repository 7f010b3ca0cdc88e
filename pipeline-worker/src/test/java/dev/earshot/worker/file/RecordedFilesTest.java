package dev.earshot.worker.file;

import static dev.earshot.worker.file.Importer.imported;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.contracts.run.Report;
import dev.earshot.worker.Recordings;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real export files, from their bytes to their posts. */
class RecordedFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pushshift_dump_submissions.ndjson | REDDIT    | 16 | t3_abdn5a           | u/Sooon-Gokuuu        | What new stone sales | 1   | 1546306255 | 1552567051
            pushshift_api_submissions.ndjson  | REDDIT    | 33 | t3_iiwkqj           | u/fantazy69           | For the first time   | 1   | 1598722645 | 1598722656
            zeeschuimer_tiktok.ndjson         | TIKTOK    | 8  | 7230778601166163205 | @bebarbilim           | Felsefe Taşının      | 446 | 1683546855 | 1697108706
            zeeschuimer_instagram.ndjson      | INSTAGRAM | 12 | DUgjOD7D0br         | @abc7ny               | ''                   | 306 | 1770578767 | 1770588804
            zeeschuimer_x.ndjson              | X         | 3  | 1711652255336743414 | @Querido_Facto        | Vandaag verschijnt   | 9   | 1696924673 | 1697110676
            ytdlp_video.info.json             | YOUTUBE   | 1  | ABC123              | @PinchflatTestChannel | Pinchflat Example    | 333 | 1626739200 | 1707251366
            """)
    void aFileOfPostsGivesItsValues(
            String name,
            Source source,
            int count,
            String id,
            String author,
            String start,
            long likes,
            long created,
            long observed) {
        var read = imported(Recordings.text("imports/" + name));

        assertThat(read.report().sources())
                .containsExactly(new Report.SourceReport(source, "import", Outcome.OK, count, null));
        assertThat(read.posts())
                .filteredOn(post -> post.id().equals(id))
                .singleElement()
                .satisfies(post -> {
                    assertThat(post.author().title()).isEqualTo(author);
                    assertThat(post.fullText()).isNotBlank().startsWith(start);
                    assertThat(post.counts().likes()).isEqualTo(likes);
                    assertThat(post.createdAt()).isEqualTo(Instant.ofEpochSecond(created));
                    assertThat(post.counts().observedAt().getEpochSecond()).isEqualTo(observed);
                });
    }

    @ParameterizedTest
    @CsvSource({"dump, 16, t1_c63fp23, t3_zc8wo, t1_c63dj79, 84", "api, 100, t1_h777vmw, t3_ov5tkz, t1_h774tzy, 1"})
    void aFileOfCommentsGivesItsValues(String kind, int count, String id, String post, String parent, long likes) {
        assertThat(imported(Recordings.text("imports/pushshift_" + kind + "_comments.ndjson"))
                        .comments())
                .hasSize(count)
                .extracting(Comment::id, comment -> comment.post().id(), Comment::parentId, Comment::likes)
                .endsWith(tuple(id, post, parent, likes));
    }

    @ParameterizedTest
    @CsvSource({
        "tiktok/apify_video.json, TIKTOK",
        "tiktok/apify_comments.json, TIKTOK",
        "instagram/apify_post.json, INSTAGRAM",
        "linkedin/apify_post_search.json, LINKEDIN",
        "x/apify_tweet.json, X",
        "rss/rss_2.0_bbc.xml, RSS",
        "rss/youtube_atom.xml, RSS"
    })
    void whatAPlatformAnswersIsAlsoRecognisedAsAFile(String name, Source source) {
        assertThat(imported(Recordings.text(name)).report().sources())
                .extracting(Report.SourceReport::source, Report.SourceReport::outcome)
                .containsExactly(tuple(source, Outcome.OK));
    }
}
