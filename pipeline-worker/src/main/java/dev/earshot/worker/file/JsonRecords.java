package dev.earshot.worker.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The JSON records of a file, one at a time, in bounded memory. */
interface JsonRecords {
    int MAX_RECORD_BYTES = 8 << 20;
    String TOO_LARGE = "the record is larger than 8 MiB";

    /** Python writes NaN for a missing number, and old dumps hold raw control characters. */
    ObjectMapper PARSER = new ObjectMapper(JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(100).build())
            .build());

    /** Lines count from 1. */
    sealed interface Entry {
        long line();

        record Parsed(long line, JsonNode record, long bytes) implements Entry {}

        record Broken(long line, String reason) implements Entry {}
    }

    /** Empty at the end of the file. */
    Optional<Entry> next() throws IOException;

    /** One record a line, unless the file starts as a list, as an API's answer does, or as indented JSON. */
    static JsonRecords of(BufferedInputStream text) throws IOException {
        String start = new String(Content.peek(text, 256), StandardCharsets.ISO_8859_1);
        boolean isDocument = JsonDocument.START.matcher(start).lookingAt();
        return isDocument ? new JsonDocument(text, start) : new JsonLines(text);
    }

    static String reasonFor(JsonProcessingException broken) {
        if (String.valueOf(broken.getOriginalMessage()).startsWith("Invalid UTF-8")) {
            return "the text is not UTF-8; save the file as UTF-8";
        }
        return broken.getLocation() == null || broken.getLocation().getColumnNr() < 1
                ? "the record is nested too deeply, or has an overlong number"
                : "the record is not valid JSON, from column "
                        + broken.getLocation().getColumnNr();
    }
}
