package dev.earshot.worker.file;

import dev.earshot.worker.file.format.Findings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An import's warnings. Those about the same thing are counted together, and there is a bound on the rest. */
final class Warnings {
    private static final int MAX = 50;
    private static final String OVERFLOW = "There were more warnings than these.";

    private final Map<String, Warning> byText = new LinkedHashMap<>();

    /** @param first the value and the line of the first row that it is about, when it is about rows */
    record Warning(String text, long rows, @Nullable String first) {
        String sentence() {
            if (first == null) {
                return text;
            }
            return rows == 1
                    ? "%s (%s).".formatted(text, first)
                    : "%s (%d rows, first %s).".formatted(text, rows, first);
        }
    }

    Warnings(List<Warning> earlier) {
        earlier.forEach(warning -> byText.put(warning.text(), warning));
    }

    void add(String sentence) {
        add(new Warning(sentence, 0, null));
    }

    void addFlaw(String document, long line, Findings.Flaw flaw) {
        add(new Warning(document + ": " + flaw.problem(), 1, "\"" + flaw.value() + "\" at line " + line));
    }

    List<Warning> all() {
        return List.copyOf(byText.values());
    }

    private void add(Warning warning) {
        if (byText.size() >= MAX && !byText.containsKey(warning.text())) {
            byText.putIfAbsent(OVERFLOW, new Warning(OVERFLOW, 0, null));
            return;
        }
        byText.merge(
                warning.text(),
                warning,
                (known, more) -> new Warning(known.text(), known.rows() + more.rows(), known.first()));
    }
}
