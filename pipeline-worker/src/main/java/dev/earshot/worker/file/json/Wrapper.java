package dev.earshot.worker.file.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.earshot.worker.file.table.Likeness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells an answer such as {@code {"total": 2, "data": […]}} from a record that has a list among its fields. */
final class Wrapper {
    private static final Set<String> LISTS_OF_RECORDS =
            Set.of("data", "items", "posts", "results", "records", "rows", "tweets", "messages", "reviews");

    /** A post may have these too. */
    private static final Set<String> LISTS_OF_A_POST = Set.of("comments", "mentions");

    private final List<String> ownNames = new ArrayList<>();

    /** Each list that may hold the records, with the names in its first object. */
    private final Map<String, List<String>> lists = new LinkedHashMap<>();

    private boolean isAlone = true;

    private Wrapper() {}

    /** The name of the list that holds the records, if the text begins with a wrapper. */
    static Optional<String> listIn(String beginning, Likeness.Judge judge) throws IOException {
        var first = new Wrapper();
        try (JsonParser parser = JsonFile.PARSER.createParser(beginning)) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                first.read(parser);
            }
        } catch (JsonProcessingException cutShort) {
            // The beginning of a large file ends inside its list.
        }
        return first.lists.entrySet().stream()
                .filter(list -> first.wraps(list.getKey(), judge.of(list.getValue()), judge.of(first.ownNames)))
                .map(Map.Entry::getKey)
                .min((one, other) -> Boolean.compare(LISTS_OF_A_POST.contains(one), LISTS_OF_A_POST.contains(other)));
    }

    /** Pages of an API may follow one another, but then they have nothing of a post about them. */
    private boolean wraps(String list, Likeness inner, Likeness own) {
        boolean hasId = ownNames.stream().anyMatch("id"::equalsIgnoreCase);
        if (LISTS_OF_A_POST.contains(list)) {
            return !hasId && !own.hasText() && inner.hasWords() && (isAlone || own.fields() == 0);
        }
        return (!hasId && !own.hasWords()) || (isAlone && inner.hasWords());
    }

    private void read(JsonParser parser) throws IOException {
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            JsonToken value = parser.nextToken();
            if (value == JsonToken.START_ARRAY && (LISTS_OF_RECORDS.contains(name) || LISTS_OF_A_POST.contains(name))) {
                readList(name, parser);
            } else if (value != null && value.isScalarValue()) {
                ownNames.add(name);
            }
            parser.skipChildren();
        }
        isAlone = parser.nextToken() == null;
    }

    private void readList(String name, JsonParser parser) throws IOException {
        JsonToken token = parser.nextToken();
        List<String> names = new ArrayList<>();
        if (token == JsonToken.START_OBJECT || token == JsonToken.END_ARRAY) {
            lists.put(name, names);
        }
        if (token == JsonToken.START_OBJECT) {
            for (String inner = parser.nextFieldName(); inner != null; inner = parser.nextFieldName()) {
                names.add(inner);
                parser.nextToken();
                parser.skipChildren();
            }
        }
        while (token != null && token != JsonToken.END_ARRAY) {
            parser.skipChildren();
            token = parser.nextToken();
        }
    }
}
