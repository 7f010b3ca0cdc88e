package dev.earshot.worker.file.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.worker.file.stream.Metered;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Records in a list, in a list within an API's answer, or indented one after another. Nothing marks where the next record
 * starts, so reading ends at the first fault.
 */
final class JsonDocument implements Records<JsonNode> {
    private final Metered text;
    private final JsonParser parser;

    JsonDocument(InputStream text, @Nullable String listName) throws IOException {
        this.text = Metered.byRecord(text);
        JsonParser whole = JsonFile.PARSER.createParser(this.text);
        this.parser = listName == null
                ? whole
                : new FilteringParserDelegate(
                        whole,
                        new JsonPointerBasedFilter("/" + listName),
                        TokenFilter.Inclusion.ONLY_INCLUDE_ALL,
                        true);
    }

    @Override
    public Optional<Entry<JsonNode>> next() throws IOException {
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
            JsonNode record = JsonFile.PARSER.readTree(parser);
            return Optional.of(new Entry.Whole<>(line, parser.currentLocation().getByteOffset() - offset, record));
        } catch (JsonProcessingException broken) {
            throw new UnreadableFile(
                    "at line " + parser.currentLocation().getLineNr() + ", " + JsonFile.reasonFor(broken));
        }
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
