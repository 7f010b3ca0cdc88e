package dev.earshot.worker.source;

import dev.earshot.contracts.Text;

/** Short, stable names for things that are too long or too secret to be stored. */
public final class Hashes {
    private static final int DIGITS = 32;

    private Hashes() {}

    public static String of(String text) {
        return Text.sha256(text).substring(0, DIGITS);
    }
}
