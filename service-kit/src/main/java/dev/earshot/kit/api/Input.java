package dev.earshot.kit.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.WireEnum;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A value from a request, which knows where it stands. Reading it either gives what was asked for or throws the 422
 * that names the place, such as {@code body.search_query.sources.0}. Numbers and booleans may be spelled as strings,
 * as they always are in a query.
 */
public final class Input {
    public static final int MAX_BODY_BYTES = 1 << 20;
    private static final int MAX_NESTING = 100;

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");
    private static final Pattern DATE = Pattern.compile("(?!0000)\\d{4}-\\d\\d-\\d\\d");
    private static final ObjectMapper PARSER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_NESTING)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final String place;
    private final JsonNode node;

    private Input(String place, JsonNode node) {
        this.place = place;
        this.node = node;
    }

    /** No body reads as an empty object. */
    public static Input body(byte @Nullable [] bytes) {
        if (bytes != null && bytes.length > MAX_BODY_BYTES) {
            throw bodyTooLarge();
        }
        try {
            return new Input("body", PARSER.readTree(bytes == null ? new byte[0] : bytes));
        } catch (StreamConstraintsException e) {
            throw ApiException.invalid(
                    "body", "is nested deeper than " + MAX_NESTING + ", or has an overlong number or name");
        } catch (JsonProcessingException e) {
            String where = e.getLocation() == null
                    ? ""
                    : " at line %d, column %d"
                            .formatted(
                                    e.getLocation().getLineNr(), e.getLocation().getColumnNr());
            throw ApiException.invalid("body", "is not valid JSON" + where);
        } catch (IOException e) {
            throw ApiException.invalid("body", "is not JSON in UTF-8");
        }
    }

    public static Input query(Map<String, List<String>> parameters) {
        ObjectNode object = PARSER.createObjectNode();
        parameters.forEach((name, values) -> object.put(name, String.join(",", values)));
        return new Input("query", object);
    }

    /** The arguments of a tool. */
    public static Input arguments(JsonNode given) {
        return new Input("arguments", given);
    }

    public static ApiException bodyTooLarge() {
        return ApiException.tooLarge("A JSON body may be 1 MiB at most.");
    }

    /** The same text for the same value, whatever its spacing and the order of its fields. */
    public String canonical() {
        try {
            return PARSER.writer()
                    .with(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
                    .writeValueAsString(node.isMissingNode() ? PARSER.createObjectNode() : node);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("Cannot write JSON that was just read", e);
        }
    }

    public JsonNode json() {
        return node;
    }

    /** For a tool: a model that guessed an argument's name would otherwise get a wrong result, and not know it. */
    public Input requireOnly(Collection<String> known) {
        for (Input name : keys()) {
            if (!known.contains(name.text()) && get(name.text()).isPresent()) {
                throw ApiException.invalid(
                        place + "." + Text.cut(name.text(), 100),
                        "is not an argument of this tool, which takes "
                                + (known.isEmpty() ? "none" : String.join(", ", known)));
            }
        }
        return this;
    }

    public Input get(String name) {
        if (isPresent() && !node.isObject()) {
            throw invalid("must be an object");
        }
        return new Input(place + "." + name, node.path(name));
    }

    /** Null counts as absent. */
    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    public Input required() {
        if (!isPresent()) {
            throw invalid("is required");
        }
        return this;
    }

    public <T> Optional<T> optional(Function<Input, T> reader) {
        return isPresent() ? Optional.of(reader.apply(this)) : Optional.empty();
    }

    public String text() {
        if (!required().node.isTextual()) {
            throw invalid("must be a string");
        }
        if (!Text.isStorable(node.textValue())) {
            throw invalid("must not contain U+0000 or half of a surrogate pair");
        }
        return node.textValue();
    }

    public String text(int minLength, int maxLength) {
        String text = text();
        if (Text.length(text) < minLength || Text.length(text) > maxLength) {
            throw invalid("must be %d to %d characters long".formatted(minLength, maxLength));
        }
        return text;
    }

    /** A text that has more than spaces. */
    public String words(int maxLength) {
        if (text(1, maxLength).isBlank()) {
            throw invalid("must not be blank");
        }
        return text();
    }

    public BigDecimal number() {
        if (required().node.isNumber() && Double.isFinite(node.doubleValue())) {
            return node.decimalValue();
        }
        if (node.isTextual() && NUMBER.matcher(node.textValue()).matches()) {
            return new BigDecimal(node.textValue());
        }
        throw invalid("must be a number");
    }

    public int integer(int min, int max) {
        BigDecimal number = number();
        boolean whole = number.stripTrailingZeros().scale() <= 0;
        if (!whole || number.doubleValue() < min || number.doubleValue() > max) {
            throw invalid("must be a whole number from %d to %d".formatted(min, max));
        }
        return number.intValueExact();
    }

    public boolean bool() {
        return switch (required().node.asText().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw invalid("must be true or false");
        };
    }

    public LocalDate date() {
        String problem = "must be a date that exists, written YYYY-MM-DD";
        if (!DATE.matcher(text()).matches()) {
            throw invalid(problem);
        }
        try {
            return LocalDate.parse(text());
        } catch (DateTimeParseException e) {
            throw invalid(problem);
        }
    }

    public Instant time() {
        try {
            OffsetDateTime time = OffsetDateTime.parse(text());
            if (time.getYear() < 1970 || time.getYear() > 9999) {
                throw invalid("must be in the years 1970 to 9999");
            }
            return time.toInstant().truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeParseException e) {
            throw invalid("must be a time with its zone, such as 2026-01-31T09:00:00Z");
        }
    }

    public <E extends Enum<E> & WireEnum> E choice(Class<E> type) {
        return WireEnum.of(
                type,
                oneOf(Arrays.stream(type.getEnumConstants())
                        .map(choice -> choice.wireName())
                        .toList()));
    }

    public String oneOf(Collection<String> allowed) {
        if (!allowed.contains(text())) {
            throw invalid("must be one of: " + String.join(", ", allowed));
        }
        return text();
    }

    public <T> List<T> list(int minSize, int maxSize, Function<Input, T> reader) {
        if (size() < minSize || size() > maxSize) {
            throw invalid("must have %d to %d entries".formatted(minSize, maxSize));
        }
        return IntStream.range(0, size())
                .mapToObj(index -> reader.apply(new Input(place + "." + index, node.get(index))))
                .toList();
    }

    /** An absent list is empty. */
    public <T> List<T> listOrEmpty(int maxSize, Function<Input, T> reader) {
        return isPresent() ? list(0, maxSize, reader) : List.of();
    }

    public int size() {
        if (!required().node.isArray()) {
            throw invalid("must be a list");
        }
        return node.size();
    }

    /** An object's keys, as values that can be read and that report errors at the object's place. */
    public List<Input> keys() {
        if (isPresent() && !node.isObject()) {
            throw invalid("must be an object");
        }
        return node.properties().stream()
                .map(entry -> textAtThisPlace(entry.getKey()))
                .toList();
    }

    /** The parts of a comma-separated string. An absent string has none. */
    public List<Input> commaSeparated() {
        return Arrays.stream(optional(Input::text).orElse("").split(",", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .map(this::textAtThisPlace)
                .toList();
    }

    public ApiException invalid(String problem) {
        return ApiException.invalid(place, problem);
    }

    private Input textAtThisPlace(String text) {
        return new Input(place, PARSER.getNodeFactory().textNode(text));
    }
}
