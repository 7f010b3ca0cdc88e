package dev.earshot.worker.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Records in a list, in an API answer's {@code data}, or indented one after another. Nothing marks where the next record
 * starts, so reading ends at the first fault.
 */
final class JsonDocument implements JsonRecords {
    private static final Pattern API_ANSWER = Pattern.compile("\\s*\\{\\s*\"data\"\\s*:\\s*\\[");
    static final Pattern START = Pattern.compile("\\s*\\[\\s*[{\\]]|\\s*\\{[ \\t]*[\\r\\n]|" + API_ANSWER.pattern());

    /** The parser reads this far ahead of the record that it is in. */
    private static final int READ_AHEAD = 8192;

    private final Metered text;
    private final JsonParser parser;

    JsonDocument(InputStream text, String start) throws IOException {
        this.text = new Metered(text, MAX_RECORD_BYTES + READ_AHEAD, TOO_LARGE);
        JsonParser whole = PARSER.createParser(this.text);
        this.parser = API_ANSWER.matcher(start).lookingAt()
                ? new FilteringParserDelegate(
                        whole, new JsonPointerBasedFilter("/data"), TokenFilter.Inclusion.ONLY_INCLUDE_ALL, true)
                : whole;
    }

    @Override
    public Optional<Entry> next() throws IOException {
        text.beginAgain();
        try {
            JsonToken token = parser.nextToken();
            while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
                token = parser.nextToken();
            }
            if (token == null) {
                return Optional.empty();
            }
            long line = parser.currentTokenLocation().getLineNr();
            long offset = parser.currentTokenLocation().getByteOffset();
            JsonNode record = PARSER.readTree(parser);
            return Optional.of(
                    new Entry.Parsed(line, record, parser.currentLocation().getByteOffset() - offset));
        } catch (JsonProcessingException broken) {
            throw new UnreadableFile(
                    "at line " + parser.currentLocation().getLineNr() + ", " + JsonRecords.reasonFor(broken));
        }
    }
}
