package dev.earshot.worker.file.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.text.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the records in JSON text, however they are laid out. */
public final class JsonFile {
    /** Python writes NaN for a missing number, old dumps hold raw control characters, and people edit by hand. */
    static final ObjectMapper PARSER = new ObjectMapper(JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(100).build())
            .build());

    private static final String PREAMBLE = "\\s*+(?://.*+\\s*+){0,50}+";
    private static final Pattern START = Pattern.compile(PREAMBLE + "(\\{\\s*+[\"}]|\\[\\s*+[{\\]])");

    /** A list, or an object that goes on past its first line. */
    private static final Pattern DOCUMENT = Pattern.compile(PREAMBLE + "(\\[|\\{[^\\r\\n]*+(?<!\\})\\s++\")");

    private static final int LINES_TO_JUDGE = 10;
    private static final Set<String> LIST_NAMES =
            Set.of("data", "items", "posts", "results", "records", "rows", "mentions", "tweets", "messages");
    private static final Set<String> SIGNS_OF_A_RECORD = Set.of("id", "text", "body", "content", "item_id");

    private JsonFile() {}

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
    public static Records<JsonNode> records(TextFile text) throws IOException {
        Optional<String> list = wrappedList(text.beginning());
        boolean isDocument = list.isPresent()
                || (START.matcher(text.beginning()).lookingAt()
                        && DOCUMENT.matcher(text.beginning()).lookingAt());
        return isDocument ? new JsonDocument(text.open(), list.orElse(null)) : new JsonLines(text.open());
    }

    static String reasonFor(JsonProcessingException broken) {
        return broken.getLocation() == null || broken.getLocation().getColumnNr() < 1
                ? "the record is nested too deeply, or has an overlong number"
                : "the record is not valid JSON, from column "
                        + broken.getLocation().getColumnNr();
    }

    /** The name of the list of records in an answer such as {@code {"total": 2, "data": […]}}. */
    private static Optional<String> wrappedList(String beginning) throws IOException {
        String list = null;
        try (JsonParser parser = PARSER.createParser(beginning)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (SIGNS_OF_A_RECORD.contains(name.toLowerCase(Locale.ROOT))) {
                    return Optional.empty();
                }
                if (parser.nextToken() == JsonToken.START_ARRAY && list == null && LIST_NAMES.contains(name)) {
                    list = name;
                }
                parser.skipChildren();
            }
        } catch (JsonProcessingException cutShort) {
            // The beginning of a large file ends inside its list.
        }
        return Optional.ofNullable(list);
    }
}
