package dev.earshot.worker.file.format;

import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.worker.file.stream.Records;
import java.io.IOException;

/** A kind of file that holds posts. A new one is a class that is listed in {@link Formats}. */
interface FileFormat {
    ImportPlan.Format name();

    /** Asked only when the user named no format. */
    boolean recognises(Document document, ImportPlan plan) throws IOException;

    /** The same document and plan must give the same records, since a resumed job skips those that it has sent. */
    Records<Findings> read(Document document, ImportPlan plan) throws IOException;
}
