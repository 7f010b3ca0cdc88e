package dev.earshot.launcher.settings;

import dev.earshot.launcher.Failure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code NAME=value} lines. Nothing is expanded or unescaped, so a password may hold {@code $} or a backslash. */
final class DotEnv {
    private static final Pattern ASSIGNMENT = Pattern.compile("(?:export\\s+)?([A-Za-z_]\\w*)\\s*=(.*)");
    private static final Pattern QUOTED = Pattern.compile("\\s*(['\"])(.*?)\\1(?:\\s+#.*)?");

    private DotEnv() {}

    static Map<String, String> parse(String text) {
        Map<String, String> values = new LinkedHashMap<>();
        List<String> lines = text.replaceFirst("^\uFEFF", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            Matcher assignment = ASSIGNMENT.matcher(line);
            if (!assignment.matches()) {
                throw new Failure("Line " + (i + 1) + " of .env is not of the form NAME=value.");
            }
            values.put(assignment.group(1), value(assignment.group(2), i + 1));
        }
        return values;
    }

    private static String value(String written, int line) {
        Matcher quoted = QUOTED.matcher(written);
        if (quoted.matches()) {
            return quoted.group(2);
        }
        String bare = written.replaceFirst("\\s#.*", "").strip();
        if (bare.startsWith("'") || bare.startsWith("\"")) {
            throw new Failure("Line " + line + " of .env opens a quote and does not end with it.");
        }
        return bare;
    }
}
