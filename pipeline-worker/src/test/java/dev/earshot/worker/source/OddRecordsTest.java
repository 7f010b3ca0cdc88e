package dev.earshot.worker.source;

import static dev.earshot.worker.source.FakePlatform.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.worker.Recordings;
import dev.earshot.worker.source.apify.ApifyRows;
import dev.earshot.worker.source.instagram.InstagramSiteRecords;
import dev.earshot.worker.source.tiktok.TikTokSiteRecords;
import dev.earshot.worker.source.x.XSiteRecords;
import dev.earshot.worker.source.youtube.YtDlpRecords;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every field of every kind of recorded record is given each wrong type in turn. */
class OddRecordsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tiktok/apify_video.json",
                "tiktok/apify_comments.json",
                "instagram/apify_post.json",
                "linkedin/apify_post_search.json",
                "linkedin/apify_post_comments.json",
                "linkedin/apify_apimaestro_company_post.json",
                "x/apify_tweet.json"
            })
    void anActorsRowIsReadOrSkipped(String recording) {
        assertSurvives(Recordings.json(recording).path(0), ApifyRows::read);
    }

    @Test
    void aSitesRecordIsReadOrSkipped() {
        assertSurvives(Recordings.json("imports/zeeschuimer_x.ndjson").path("data"), XSiteRecords::read);
        assertSurvives(Recordings.json("imports/zeeschuimer_tiktok.ndjson").path("data"), TikTokSiteRecords::read);
        assertSurvives(
                Recordings.json("imports/zeeschuimer_instagram.ndjson").path("data"), InstagramSiteRecords::read);
        assertSurvives(
                json(
                        "{id: 'v', extractor_key: 'Youtube', title: 'T', uploader_id: '@a', upload_date: '20200101', comments: [{id: 'c', text: 't', author: 'a', parent: 'root'}]}"),
                YtDlpRecords::read);
    }

    private static void assertSurvives(JsonNode record, BiFunction<JsonNode, Instant, List<Item>> mapping) {
        Oddities.forEach(
                record, () -> assertThat(mapping.apply(record, Instant.EPOCH)).isNotEmpty());
    }
}
