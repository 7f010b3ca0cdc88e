package dev.earshot.kit.export;

import dev.earshot.contracts.WireEnum;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

public enum ExportFormat implements WireEnum {
    CSV("text/csv;charset=UTF-8"),
    NDJSON("application/x-ndjson"),
    PARQUET("application/vnd.apache.parquet");

    private final String contentType;

    ExportFormat(String contentType) {
        this.contentType = contentType;
    }

    /** Whether it has only the columns, and nothing that is nested. */
    public boolean isFlat() {
        return this != NDJSON;
    }

    String contentType() {
        return contentType;
    }

    RowWriter writerTo(OutputStream out, List<Column> columns) throws IOException {
        return switch (this) {
            case CSV -> new CsvRows(out, columns);
            case NDJSON -> new JsonRows(out);
            case PARQUET -> new ParquetRows(out, columns);
        };
    }
}
