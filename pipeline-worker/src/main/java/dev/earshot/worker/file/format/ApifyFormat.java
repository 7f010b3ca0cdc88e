package dev.earshot.worker.file.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.apify.ApifyRows;
import java.time.Instant;
import java.util.List;

/** A dataset that was downloaded from Apify. It does not name its actor, so each row is known by its fields. */
final class ApifyFormat extends JsonRecordFormat {
    @Override
    public ImportPlan.Format name() {
        return ImportPlan.Format.APIFY;
    }

    @Override
    boolean recognises(JsonNode record) {
        return ApifyRows.recognises(record);
    }

    @Override
    List<Item> read(JsonNode record, Instant uploadedAt) {

        return ApifyRows.read(record, Retrieval.timeOf(Fields.time(record.path("scrapedAt")), uploadedAt));
    }
}
