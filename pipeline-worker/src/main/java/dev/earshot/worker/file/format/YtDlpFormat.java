package dev.earshot.worker.file.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.worker.source.Fields;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.youtube.YtDlpRecords;
import java.time.Instant;
import java.util.List;

/** What yt-dlp writes with {@code --write-info-json} or {@code --dump-json}. */
final class YtDlpFormat extends JsonRecordFormat {
    @Override
    public ImportPlan.Format name() {
        return ImportPlan.Format.YTDLP;
    }

    @Override
    boolean recognises(JsonNode record) {
        return YtDlpRecords.recognises(record);
    }

    /** Its {@code epoch} is when it ran. */
    @Override
    List<Item> read(JsonNode record, Instant uploadedAt) {
        return YtDlpRecords.read(record, Retrieval.timeOf(Fields.time(record.path("epoch")), uploadedAt));
    }
}
