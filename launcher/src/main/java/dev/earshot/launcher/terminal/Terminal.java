package dev.earshot.launcher.terminal;

import java.io.PrintStream;
import java.util.stream.Collectors;

/** Results go to standard output, progress and errors to standard error. Nothing printed can steer the terminal. */
public final class Terminal {
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintStream out;
    private final PrintStream err;
    private final boolean interactive;
    private boolean drawn;

    public Terminal(PrintStream out, PrintStream err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    public synchronized void print(String text) {
        erase();
        out.println(harmless(text));
    }

    public synchronized void status(String text) {
        erase();
        err.println(harmless(text));
    }

    boolean interactive() {
        return interactive;
    }

    /** Shows a line that the next output replaces. */
    synchronized void draw(String line) {
        err.print(ERASE_LINE + Text.oneLine(line));
        err.flush();
        drawn = true;
    }

    private void erase() {
        if (drawn) {
            err.print(ERASE_LINE);
            err.flush();
            drawn = false;
        }
    }

    private static String harmless(String text) {
        return text.lines().map(Text::withoutControls).collect(Collectors.joining("\n"));
    }
}
