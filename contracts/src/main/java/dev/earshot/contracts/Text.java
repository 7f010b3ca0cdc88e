package dev.earshot.contracts;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** PostgreSQL stores neither U+0000 nor half of a surrogate pair. */
public final class Text {
    /** Ends a text that was {@linkplain #shortened shortened}. */
    public static final String CUT_MARK = "… [cut]";

    private static final Pattern CHARACTER = Pattern.compile("\\X");

    private Text() {}

    public static boolean isStorable(String text) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == 0 || next >= Character.MIN_SURROGATE) {
                return text.codePoints().allMatch(Text::isStorable);
            }
        }
        return true;
    }

    /** The text without what cannot be stored. */
    public static String storable(String text) {
        if (isStorable(text)) {
            return text;
        }
        var kept = new StringBuilder(text.length());
        text.codePoints().filter(Text::isStorable).forEach(kept::appendCodePoint);
        return kept.toString();
    }

    /** At most this many code points from the start. */
    public static String cut(String text, int maxLength) {
        return text.length() <= maxLength || length(text) <= maxLength
                ? text
                : text.substring(0, text.offsetByCodePoints(0, maxLength));
    }

    /** At most this many code points and then the mark. It parts no letter from its accent, and no emoji. */
    public static String shortened(String text, int maxLength) {
        int limit = cut(text, maxLength).length();
        if (limit == text.length()) {
            return text;
        }
        int end = 0;
        for (Matcher character = CHARACTER.matcher(cut(text, maxLength + 1));
                character.find() && character.end() <= limit; ) {
            end = character.end();
        }
        return text.substring(0, end) + CUT_MARK;
    }

    /** Lengths in the API count code points. */
    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** As in "a, b and c". */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Of the text's UTF-8, in hex. */
    public static String sha256(String text) {
        return HexFormat.of().formatHex(newSha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static MessageDigest newSha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }

    private static boolean isStorable(int codePoint) {
        return codePoint != 0 && (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE);
    }
}
