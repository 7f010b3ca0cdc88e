package dev.earshot.kit.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;

/** Writes rows in one format. It holds a bounded part of them at a time, and closing it finishes the file. */
interface RowWriter extends Closeable {
    void write(JsonNode row) throws IOException;
}
