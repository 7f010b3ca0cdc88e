package dev.earshot.launcher.terminal;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** A terminal whose output a test can read. */
public final class Screen {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final PrintStream stream = new PrintStream(bytes, true, StandardCharsets.UTF_8);

    public Terminal plain() {
        return new Terminal(stream, stream, false);
    }

    Terminal interactive() {
        return new Terminal(stream, stream, true);
    }

    public String text() {
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
