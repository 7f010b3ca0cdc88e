package dev.earshot.worker.file.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.worker.file.stream.Metered;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** One record a line. A line that is broken or too long costs only itself. */
final class JsonLines implements Records<JsonNode> {
    private final Metered text;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteArrayOutputStream current = new ByteArrayOutputStream();
    private int position;
    private int limit;
    private boolean afterCarriageReturn;
    private boolean isBlank;
    private long line;

    JsonLines(InputStream text) {
        this.text = Metered.bySearch(text);
    }

    @Override
    public Optional<Entry<JsonNode>> next() throws IOException {
        text.beginAgain();
        try {
            while (readLine()) {
                line++;
                Optional<Entry<JsonNode>> entry = isBlank ? Optional.empty() : parseLine();
                if (entry.isPresent()) {
                    return entry;
                }
            }
        } catch (UnreadableFile.Endless endless) {
            throw new UnreadableFile.AtRecord(line + 1, UnreadableFile.Endless.REASON);
        }
        return Optional.empty();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private Optional<Entry<JsonNode>> parseLine() {
        return current.size() > MAX_BYTES
                ? Optional.of(new Entry.Broken<>(line, TOO_LARGE))
                : JsonRecord.parse(line, current.toByteArray());
    }

    /** Lines end in LF, CRLF or CR. Of an overlong one, just enough is kept to show that it is. */
    private boolean readLine() throws IOException {
        current.reset();
        isBlank = true;
        while (fill()) {
            if (afterCarriageReturn && buffer[position] == '\n') {
                position++;
            }
            afterCarriageReturn = false;
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                isBlank &= buffer[position] == ' ' || buffer[position] == '\t';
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
