package dev.earshot.kit.paging;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The last row of a page. Every sort key is a whole number, so that it compares exactly as it was read.
 *
 * @param list the list, sort and order that the cursor was made for
 * @param key null among the rows that have no value to sort by, which come last
 * @param id breaks ties
 */
public record Cursor(String list, @Nullable Long key, String id) {
    private static final Pattern FORM = Pattern.compile("([a-z_/]{1,80}):(-?\\d{1,19})?:(\\w{1,40})");

    public String encode() {
        String plain = list + ":" + (key == null ? "" : key) + ":" + id;
        return Base64.getUrlEncoder().withoutPadding().encodeToString(plain.getBytes(StandardCharsets.UTF_8));
    }

    public static Optional<Cursor> decode(String encoded) {
        try {
            Matcher parts = FORM.matcher(new String(Base64.getUrlDecoder().decode(encoded), StandardCharsets.UTF_8));
            if (!parts.matches()) {
                return Optional.empty();
            }
            Long key = parts.group(2) == null ? null : Long.valueOf(parts.group(2));
            return Optional.of(new Cursor(parts.group(1), key, parts.group(3)));
        } catch (IllegalArgumentException notBase64OrTooBig) {
            return Optional.empty();
        }
    }
}
