package dev.earshot.launcher.terminal;

import java.util.Locale;
import java.util.regex.Pattern;

/** Turns values, other people's words among them, into text for a terminal or a shell. */
public final class Text {
    /** Control characters, and the marks that reorder the text around them. */
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

    private Text() {}

    static String withoutControls(String line) {
        return CONTROLS.matcher(line.replace("\t", "    ")).replaceAll("");
    }

    public static String oneLine(String text) {
        return withoutControls(SPACES.matcher(text).replaceAll(" ")).strip();
    }

    /** One line of at most that many code points. */
    public static String excerpt(String text, int length) {
        String line = oneLine(text);
        if (line.codePointCount(0, line.length()) <= length) {
            return line;
        }
        return line.substring(0, line.offsetByCodePoints(0, length - 3)).stripTrailing() + "...";
    }

    public static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    public static String count(long value, String noun) {
        return number(value) + " " + noun + (value == 1 ? "" : "s");
    }

    public static String bytes(long value) {
        return value < 1_000_000
                ? String.format(Locale.ROOT, "%.1f kB", value / 1e3)
                : String.format(Locale.ROOT, "%,.1f MB", value / 1e6);
    }

    public static String shellQuoted(String value) {
        return "'" + value.replace("'", "'\\''") + "'";
    }
}
