package dev.earshot.worker.file.table;

import dev.earshot.worker.file.stream.Records;
import java.io.IOException;
import java.util.List;

/** Rows of named cells, which can be read any number of times. What they mean is the reader's affair. */
public interface Table {
    /** The header; or in JSON, the names that the first records have. */
    List<String> columns();

    /** How many lines that are not empty come before the header. */
    default int linesAbove() {
        return 0;
    }

    Records<Row> rows() throws IOException;
}
