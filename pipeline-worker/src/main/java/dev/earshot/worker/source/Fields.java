package dev.earshot.worker.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.PostRef;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a platform's records, whose types vary with their age. What makes no sense is null. */
public final class Fields {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,18}(\\.\\d{0,18})?");
    private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");

    /** As seconds this would be in the year 5138; as milliseconds it is in 1973. */
    private static final long FIRST_MILLISECOND = 100_000_000_000L;

    private Fields() {}

    /** A string that is not blank, or a whole number's exact digits. */
    public static @Nullable String text(JsonNode field) {
        String text = field.isTextual() || field.isIntegralNumber() ? Text.storable(field.asText()) : "";
        return text.isBlank() ? null : text;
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
        String text = field.asText().strip();
        return DECIMAL.matcher(text).matches() ? new BigDecimal(text).longValue() : null;
    }

    /** Platforms write -1 for a count that they hide. */
    public static @Nullable Long count(JsonNode field) {
        Long number = number(field);
        return number == null || number < 0 ? null : number;
    }

    public static @Nullable Integer pixels(JsonNode field) {
        return field.canConvertToInt() && field.intValue() > 0 ? field.intValue() : null;
    }

    /** Unix seconds or milliseconds, or an ISO time, in UTC unless it says otherwise: tools rewrite a dump's times. */
    public static @Nullable Instant time(JsonNode field) {
        Long number = number(field);
        Instant time = number == null ? isoTime(field.asText().strip()) : unixTime(number);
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

    private static @Nullable Instant isoTime(String text) {
        if (text.isEmpty()) {
            return null;
        }
        try {
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.replaceFirst(" ", "T"), Instant::from, LocalDateTime::from);
            return time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : (Instant) time;
        } catch (DateTimeException e) {
            return null;
        }
    }
}
