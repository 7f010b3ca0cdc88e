package dev.earshot.worker.file.format;

import dev.earshot.contracts.Text;

/** A piece of a user's file, fit to be quoted in a report. */
final class Excerpt {
    private Excerpt() {}

    static String of(String text, int maxLength) {
        String start = Text.cut(text.strip(), maxLength);
        return start.replaceAll("[\\s\\p{Cc}]+", " ")
                + (start.length() < text.strip().length() ? "…" : "");
    }
}
