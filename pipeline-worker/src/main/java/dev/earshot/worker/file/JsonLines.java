package dev.earshot.worker.file;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** One record a line. A line that is broken or too long costs only itself. */
final class JsonLines implements JsonRecords {
    private static final ObjectReader READER = PARSER.reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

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
    public Optional<Entry> next() throws IOException {
        while (readLine()) {
            line++;
            Optional<Entry> entry = parseLine();
            if (entry.isPresent()) {
                return entry;
            }
        }
        return Optional.empty();
    }

    private Optional<Entry> parseLine() {
        if (current.size() > MAX_RECORD_BYTES) {
            return Optional.of(new Entry.Broken(line, TOO_LARGE));
        }
        try {
            JsonNode record = READER.readTree(current.toByteArray());
            return record.isMissingNode()
                    ? Optional.empty()
                    : Optional.of(new Entry.Parsed(line, record, current.size()));
        } catch (JsonProcessingException broken) {
            return Optional.of(new Entry.Broken(line, JsonRecords.reasonFor(broken)));
        } catch (IOException notText) {
            return Optional.of(new Entry.Broken(line, "the record is not text"));
        }
    }

    /** Lines end in LF, CRLF or CR. Of an overlong one, just enough is kept to show that it is. */
    private boolean readLine() throws IOException {
        current.reset();
        while (fill()) {
            if (afterCarriageReturn && buffer[position] == '\n') {
                position++;
            }
            afterCarriageReturn = false;
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            current.write(buffer, start, Math.min(position - start, MAX_RECORD_BYTES + 1 - current.size()));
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
