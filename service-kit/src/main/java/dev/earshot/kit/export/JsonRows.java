package dev.earshot.kit.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** One object a line, as the list route shows it. */
record JsonRows(OutputStream out) implements RowWriter {
    @Override
    public void write(JsonNode row) throws IOException {
        // Some readers also end a line at these, which JSON leaves as they are.
        String line = row.toString()
                .replace("\u2028", "\\u2028")
                .replace("\u2029", "\\u2029")
                .replace("\u0085", "\\u0085");
        out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
