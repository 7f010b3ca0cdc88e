package dev.earshot.worker.file.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.earshot.worker.file.stream.Metered;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Records in a list, in a list within an API's answer, or indented one after another. Nothing marks where the next record
 * starts, so reading ends at the first fault of syntax.
 */
final class JsonDocument implements Records<JsonNode> {
    private final Metered text;
    private final Tape tape;
    private final JsonParser parser;

    JsonDocument(InputStream text, @Nullable String listName) throws IOException {
        this.text = Metered.bySearch(text);
        this.tape = new Tape(this.text);
        JsonParser whole = JsonFile.PARSER.createParser(tape);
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
            // A bare value is no record, and reading it could take any amount of memory.
            return token.isStructStart()
                    ? object(line)
                    : Optional.of(new Entry.Whole<>(line, 0, NullNode.getInstance()));
        } catch (JsonProcessingException broken) {
            throw new UnreadableFile.AtRecord(parser.currentLocation().getLineNr(), JsonRecord.reasonFor(broken));
        } catch (UnreadableFile.Endless endless) {
            throw new UnreadableFile.AtRecord(parser.currentTokenLocation().getLineNr(), UnreadableFile.Endless.REASON);
        }
    }

    private Optional<Entry<JsonNode>> object(long line) throws IOException {
        long start = parser.currentTokenLocation().getByteOffset();
        parser.skipChildren();
        long end = parser.currentLocation().getByteOffset();
        return end - start > MAX_BYTES
                ? Optional.of(new Entry.Broken<>(line, TOO_LARGE))
                : JsonRecord.parse(line, tape.between(start, end));
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
