package dev.earshot.worker.file.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.instagram.InstagramSiteRecords;
import dev.earshot.worker.source.tiktok.TikTokSiteRecords;
import dev.earshot.worker.source.x.XSiteRecords;
import java.time.Instant;
import java.util.List;

/**
 * What the Zeeschuimer browser extension saves: a site's own record, in an envelope. Nothing of the envelope is stored,
 * since its addresses identify the person who collected it.
 */
final class ZeeschuimerFormat extends JsonRecordFormat {
    private static final int MAX_SITE_LENGTH = 60;

    @Override
    public ImportPlan.Format name() {
        return ImportPlan.Format.ZEESCHUIMER;
    }

    @Override
    boolean recognises(JsonNode record) {
        return record.path("source_platform").isTextual() && record.path("data").isObject();
    }

    @Override
    List<Item> read(JsonNode record, Instant uploadedAt) {
        if (!recognises(record)) {
            return List.of(new Item.Unusable("a Zeeschuimer record needs a source_platform and data"));
        }
        JsonNode data = record.path("data");
        Instant observedAt = Retrieval.timeOf(Fields.time(record.path("timestamp_collected")), uploadedAt);
        String site = record.path("source_platform").asText();
        return switch (site) {
            case "tiktok.com" -> TikTokSiteRecords.read(data, observedAt);
            case "instagram.com" -> InstagramSiteRecords.read(data, observedAt);
            case "twitter.com", "x.com" -> XSiteRecords.read(data, observedAt);
            default ->
                List.of(new Item.Unusable("Zeeschuimer's records of " + Text.cut(site, MAX_SITE_LENGTH)
                        + " are not read, only its posts from TikTok, Instagram and X"));
        };
    }
}
