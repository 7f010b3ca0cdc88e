package dev.earshot.worker.file.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.table.Likeness;
import dev.earshot.worker.file.text.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the records in JSON text, however they are laid out. */
public final class JsonFile {
    static final ObjectMapper PARSER = parserOf(Long.MAX_VALUE);

    private static final String PREAMBLE = "\\s*+(?://.*+\\s*+){0,50}+";
    private static final Pattern START = Pattern.compile(PREAMBLE + "(\\{\\s*+[\"}]|\\[\\s*+[{\\]])");

    /** A list, or an object that goes on past its first line. */
    private static final Pattern DOCUMENT = Pattern.compile(PREAMBLE + "(\\[|\\{[^\\r\\n]*+(?<!\\})\\s++\")");

    private static final int LINES_TO_JUDGE = 10;

    private final TextFile text;
    private final @Nullable String listName;

    private JsonFile(TextFile text, @Nullable String listName) {
        this.text = text;
        this.listName = listName;
    }

    public static JsonFile of(TextFile text, Likeness.Judge judge) throws IOException {
        return new JsonFile(text, Wrapper.listIn(text.beginning(), judge).orElse(null));
    }

    /** A piece of a larger file may begin in the middle of a line, so the lines after the first count too. */
    public static boolean isOne(TextFile text) {
        List<String> lines = text.beginning()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_TO_JUDGE)
                .toList();
        long objects = lines.stream().filter(line -> line.startsWith("{\"")).count();
        return START.matcher(text.beginning()).lookingAt() || (objects > 0 && 2 * objects >= lines.size());
    }

    /** One record a line, unless the file starts as a list, as an API's answer does, or as indented JSON. */
    public Records<JsonNode> records() throws IOException {
        boolean isDocument = listName != null
                || (START.matcher(text.beginning()).lookingAt()
                        && DOCUMENT.matcher(text.beginning()).lookingAt());
        return isDocument ? new JsonDocument(text.open(), listName) : new JsonLines(text.open());
    }

    /** Python writes NaN for a missing number, old dumps hold raw control characters, and people edit by hand. */
    static ObjectMapper parserOf(long maxTokens) {
        return new ObjectMapper(JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(100)
                        .maxTokenCount(maxTokens)
                        .build())
                .build());
    }
}
