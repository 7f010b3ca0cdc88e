package dev.earshot.worker.file.format;

import dev.earshot.contracts.run.ImportPlan;

/** Any sheet with a text column. */
final class XlsxFormat extends TableFormat {
    @Override
    public ImportPlan.Format name() {
        return ImportPlan.Format.XLSX;
    }

    @Override
    public boolean recognises(Document document, ImportPlan plan) {
        return document.isSheet();
    }
}
