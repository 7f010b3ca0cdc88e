package dev.earshot.worker.file.format;

import dev.earshot.contracts.run.ImportPlan;
import java.io.IOException;
import java.util.regex.Pattern;

/** Any delimited text with a text column. */
final class CsvFormat extends TableFormat {
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|!--|html)");

    @Override
    public ImportPlan.Format name() {
        return ImportPlan.Format.CSV;
    }

    @Override
    public boolean recognises(Document document, ImportPlan plan) throws IOException {
        return !MARKUP.matcher(document.text().beginning()).lookingAt();
    }
}
