package dev.earshot.worker.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a platform's records, whose types vary with their age. What makes no sense is null. */
public final class Fields {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,18}(\\.\\d{0,18})?");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(,\\d{3}){1,5}");
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
    private static final DateTimeFormatter X_TIME =
            DateTimeFormatter.ofPattern("EEE MMM dd HH:mm:ss Z yyyy", Locale.US);
    private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");

    /** As seconds this would be in the year 5138; as milliseconds it is in 1973. */
    private static final long FIRST_MILLISECOND = 100_000_000_000L;

    private Fields() {}

    /** A string that is not blank, or a whole number's exact digits. */
    public static @Nullable String text(JsonNode field) {
        String text = field.isTextual() || field.isIntegralNumber() ? Text.storable(field.asText()) : "";
        return text.isBlank() ? null : text;
    }

    /** Empty where {@link #text} is null. */
    public static String textOrEmpty(JsonNode field) {
        return Objects.requireNonNullElse(text(field), "").strip();
    }

    /** The first of a record's fields, given as JSON pointers, that has a value: platforms rename them over the years. */
    public static JsonNode first(JsonNode record, String... pointers) {
        return Arrays.stream(pointers)
                .map(record::at)
                .filter(field -> field.isContainerNode()
                        || (field.isValueNode()
                                && !field.isNull()
                                && !field.asText().isBlank()))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    /** The elements of a list; none for anything else. */
    public static Stream<JsonNode> each(JsonNode field) {
        return field.isArray() ? field.valueStream() : Stream.empty();
    }

    public static @Nullable Boolean flag(JsonNode field) {
        return field.isBoolean() ? field.booleanValue() : null;
    }

    /** An ISO 639-1 code from a language tag. Platforms' own codes for "unclear" or "only hashtags" give null. */
    public static @Nullable String language(JsonNode field) {
        String code = Post.languageOfTag(field.asText().strip());
        // A locale knows that iw, which X still writes, is now he.
        return LANGUAGES.contains(code) ? Locale.forLanguageTag(code).toLanguageTag() : null;
    }

    /** The sum of the counts that are known; null when none is. */
    public static @Nullable Long sum(JsonNode... fields) {
        return Arrays.stream(fields)
                .flatMap(field -> Stream.ofNullable(count(field)))
                .reduce((left, right) -> Math.max(left + right, Math.max(left, right)))
                .orElse(null);
    }

    /** An id or a username: text that is short enough to be a key. */
    public static @Nullable String key(JsonNode field) {
        String text = text(field);
        return text == null || text.length() > PostRef.MAX_ID_LENGTH ? null : text.strip();
    }

    /** A number, or a string that spells one. */
    public static @Nullable Long number(JsonNode field) {
        if (field.isNumber()) {
            return field.canConvertToLong() ? field.longValue() : null;
        }
        String spelt = field.asText().strip();
        String text = GROUPED.matcher(spelt).matches() ? spelt.replace(",", "") : spelt;
        return DECIMAL.matcher(text).matches() ? new BigDecimal(text).longValue() : null;
    }

    /** Platforms write -1 for a count that they hide. */
    public static @Nullable Long count(JsonNode field) {
        Long number = number(field);
        return number == null || number < 0 ? null : number;
    }

    public static @Nullable Integer pixels(JsonNode field) {
        Long number = number(field);
        return number != null && number > 0 && number <= Integer.MAX_VALUE ? number.intValue() : null;
    }

    /** Unix seconds or milliseconds, X's old form, or an ISO time, which is in UTC unless it says otherwise. */
    public static @Nullable Instant time(JsonNode field) {
        Long number = number(field);
        Instant time = number == null ? writtenTime(field.asText().strip()) : unixTime(number);
        return time != null && time.isAfter(Instant.EPOCH) && time.isBefore(END_OF_TIME) ? time : null;
    }

    /** Clients make links of these, so any other scheme is dropped. */
    public static @Nullable String webAddress(@Nullable String text) {
        return text != null && (text.startsWith("https://") || text.startsWith("http://")) ? text : null;
    }

    private static Instant unixTime(long number) {
        return Math.abs((double) number) < FIRST_MILLISECOND
                ? Instant.ofEpochSecond(number)
                : Instant.ofEpochMilli(number);
    }

    private static @Nullable Instant writtenTime(String text) {
        if (text.isEmpty()) {
            return null;
        }
        try {
            if (Character.isLetter(text.charAt(0))) {
                return X_TIME.parse(text, Instant::from);
            }
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.replaceFirst(" ", "T"), Instant::from, LocalDateTime::from);
            return time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) time;
        } catch (DateTimeException e) {
            return null;
        }
    }
}
