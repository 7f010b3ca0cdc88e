package dev.earshot.worker.file.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.source.Item;
import java.io.IOException;
import java.time.Instant;
import java.util.List;

/** The JSON records of one tool, which are known by their fields. */
abstract class JsonRecordFormat implements FileFormat {
    abstract boolean recognises(JsonNode record);

    /** Whether the record counts neither for this format nor against it. */
    boolean tellsNothing(JsonNode record) {
        return !record.isObject() || record.isEmpty();
    }

    abstract List<Item> read(JsonNode record, Instant uploadedAt);

    @Override
    public final boolean recognises(Document document, ImportPlan plan) throws IOException {
        List<JsonNode> telling = document.firstRecords(plan.table()).stream()
                .filter(record -> recognises(record) || !tellsNothing(record))
                .toList();
        long own = telling.stream().filter(this::recognises).count();
        return own > 0 && 2 * own >= telling.size();
    }

    @Override
    public final Records<Findings> read(Document document, ImportPlan plan) throws IOException {
        if (!plan.table().columns().isEmpty()) {
            document.warn("it was read as " + name().wireName()
                    + ", so the columns parameter had no effect; format=json reads it as a table");
        }
        if (plan.format() == null) {
            document.advise("it was taken for " + name().wireName() + ", and format=json reads it as a table");
        }
        return document.json(plan.table()).records().map(record -> Findings.of(read(record, plan.uploadedAt())));
    }
}
