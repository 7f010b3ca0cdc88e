package dev.earshot.worker.file.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.TableOptions;
import dev.earshot.contracts.run.TableOptions.Field;
import dev.earshot.worker.file.stream.UnreadableFile;
import dev.earshot.worker.file.table.JsonTable;
import dev.earshot.worker.file.table.Table;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Any JSON records with a text field. */
final class JsonFormat extends TableFormat {
    @Override
    public ImportPlan.Format name() {
        return ImportPlan.Format.JSON;
    }

    @Override
    public boolean recognises(Document document, ImportPlan plan) throws IOException {
        if (document.hasNeighbours() && plan.table().columns().isEmpty() && isDescription(document, plan.table())) {
            throw new UnreadableFile.OtherKind(
                    "it is one record with only a title or a description, so it was taken for a note on the other files; "
                            + "format=json reads it as a post");
        }
        return document.isJson();
    }

    private static boolean isDescription(Document document, TableOptions options) throws IOException {
        List<JsonNode> records = document.firstRecords(options);
        if (records.size() != 1) {
            return false;
        }
        PostColumns columns = PostColumns.among(
                records.get(0).properties().stream().map(Map.Entry::getKey).toList(), options);
        return columns.has(Field.TEXT) ? columns.isOneOf(Field.TEXT, Set.of("description")) : columns.has(Field.TITLE);
    }

    @Override
    Table tableOf(Document document, TableOptions options) throws IOException {
        return JsonTable.of(document.json(options));
    }
}
