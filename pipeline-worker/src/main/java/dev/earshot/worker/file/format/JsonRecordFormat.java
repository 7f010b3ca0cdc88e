package dev.earshot.worker.file.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.worker.file.json.JsonFile;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.source.Item;
import java.io.IOException;
import java.time.Instant;
import java.util.List;

/** The JSON records of one tool, which are known by their fields. */
abstract class JsonRecordFormat implements FileFormat {
    abstract boolean recognises(JsonNode record);

    abstract List<Item> read(JsonNode record, Instant uploadedAt);

    @Override
    public final boolean recognises(Document document, ImportPlan plan) throws IOException {
        return document.firstRecords().stream().anyMatch(this::recognises);
    }

    @Override
    public final Records<Findings> read(Document document, ImportPlan plan) throws IOException {
        if (!plan.table().columns().isEmpty()) {
            document.warn("it was read as " + name().wireName()
                    + ", so the columns parameter had no effect; format=json reads it as a table");
        }
        return JsonFile.records(document.text()).map(record -> Findings.of(read(record, plan.uploadedAt())));
    }
}
