package dev.earshot.worker.file.table;

import dev.earshot.worker.file.stream.Records;
import java.io.IOException;
import java.util.List;

/** Lines of cells as a spreadsheet shows them, before anyone knows which is the header. */
@FunctionalInterface
public interface Grid {
    /** As many as Excel has. */
    int MAX_COLUMNS = 16_384;

    /** Without the lines that are empty. */
    Records<List<Cell>> lines() throws IOException;

    /** Whether cells can slip into the wrong column, as they do where a separator was not quoted. */
    default boolean cellsCanSlip() {
        return false;
    }
}
