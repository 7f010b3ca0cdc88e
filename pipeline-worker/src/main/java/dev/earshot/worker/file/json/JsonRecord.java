package dev.earshot.worker.file.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.earshot.worker.file.stream.Records.Entry;
import java.io.IOException;
import java.util.Optional;

/** Makes a tree of one record's bytes. */
final class JsonRecord {
    /** A tree takes up to 60 bytes of heap for a token that took two in the file. */
    private static final int MAX_TOKENS = 1_000_000;

    private static final ObjectReader READER =
            JsonFile.parserOf(MAX_TOKENS).reader().with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private JsonRecord() {}

    /** Empty when the bytes hold only spaces and comments. */
    static Optional<Entry<JsonNode>> parse(long line, byte[] bytes) {
        try {
            JsonNode record = READER.readTree(bytes);
            return record.isMissingNode()
                    ? Optional.empty()
                    : Optional.of(new Entry.Whole<>(line, bytes.length, record));
        } catch (JsonProcessingException broken) {
            return Optional.of(new Entry.Broken<>(line, reasonFor(broken)));
        } catch (IOException notText) {
            return Optional.of(new Entry.Broken<>(line, "the record is not text"));
        }
    }

    static String reasonFor(JsonProcessingException broken) {
        if (broken instanceof StreamConstraintsException
                && String.valueOf(broken.getMessage()).startsWith("Token count")) {
            return "the record has more than a million names, values and brackets";
        }
        return broken.getLocation() == null || broken.getLocation().getColumnNr() < 1
                ? "the record is nested too deeply, or has an overlong number"
                : "the record is not valid JSON, from column "
                        + broken.getLocation().getColumnNr();
    }
}
