package dev.earshot.worker.file.format;

import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.TableOptions;
import dev.earshot.worker.file.table.JsonTable;
import dev.earshot.worker.file.table.Table;
import java.io.IOException;

/** Any JSON records with a text field. */
final class JsonFormat extends TableFormat {
    @Override
    public ImportPlan.Format name() {
        return ImportPlan.Format.JSON;
    }

    @Override
    public boolean recognises(Document document, ImportPlan plan) throws IOException {
        return document.isJson();
    }

    @Override
    Table tableOf(Document document, TableOptions options) throws IOException {
        return JsonTable.of(document.text());
    }
}
