package dev.earshot.worker.file.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** One record a line. A line that is broken or too long costs only itself. */
final class JsonLines implements Records<JsonNode> {
    /** A line as long as this is taken for a file without lines, and is not followed to its end. */
    private static final long MAX_SKIPPED_BYTES = 32L * MAX_BYTES;

    private static final ObjectReader READER =
            JsonFile.PARSER.reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final InputStream text;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteArrayOutputStream current = new ByteArrayOutputStream();
    private int position;
    private int limit;
    private boolean afterCarriageReturn;
    private long line;

    JsonLines(InputStream text) {
        this.text = text;
    }

    @Override
    public Optional<Entry<JsonNode>> next() throws IOException {
        while (readLine()) {
            line++;
            Optional<Entry<JsonNode>> entry = parseLine();
            if (entry.isPresent()) {
                return entry;
            }
        }
        return Optional.empty();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private Optional<Entry<JsonNode>> parseLine() {
        if (current.size() > MAX_BYTES) {
            return Optional.of(new Entry.Broken<>(line, TOO_LARGE));
        }
        try {
            JsonNode record = READER.readTree(current.toByteArray());
            return record.isMissingNode()
                    ? Optional.empty()
                    : Optional.of(new Entry.Whole<>(line, current.size(), record));
        } catch (JsonProcessingException broken) {
            return Optional.of(new Entry.Broken<>(line, JsonFile.reasonFor(broken)));
        } catch (IOException notText) {
            return Optional.of(new Entry.Broken<>(line, "the record is not text"));
        }
    }

    /** Lines end in LF, CRLF or CR. Of an overlong one, just enough is kept to show that it is. */
    private boolean readLine() throws IOException {
        current.reset();
        for (long length = 0; fill(); length += limit) {
            if (length > MAX_SKIPPED_BYTES) {
                throw new UnreadableFile("at line " + (line + 1) + ", " + TOO_LARGE);
            }
            if (afterCarriageReturn && buffer[position] == '\n') {
                position++;
            }
            afterCarriageReturn = false;
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            current.write(buffer, start, Math.min(position - start, MAX_BYTES + 1 - current.size()));
            if (position < limit) {
                afterCarriageReturn = buffer[position++] == '\r';
                return true;
            }
        }
        return current.size() > 0;
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, text.read(buffer));
        }
        return position < limit;
    }
}
