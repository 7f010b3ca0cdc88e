package dev.earshot.worker.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.PostRef;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a platform's records, whose types vary with their age. What makes no sense is null. */
public final class Fields {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,18}(\\.\\d{0,18})?");
    private static final long LAST_SECOND =
            Instant.parse("9999-12-31T23:59:59Z").getEpochSecond();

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

    public static @Nullable Instant unixTime(JsonNode field) {
        Long seconds = number(field);
        return seconds == null || seconds <= 0 || seconds > LAST_SECOND ? null : Instant.ofEpochSecond(seconds);
    }

    /** Clients make links of these, so any other scheme is dropped. */
    public static @Nullable String webAddress(@Nullable String text) {
        return text != null && (text.startsWith("https://") || text.startsWith("http://")) ? text : null;
    }
}
