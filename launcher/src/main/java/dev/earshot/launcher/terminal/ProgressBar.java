package dev.earshot.launcher.terminal;

import java.util.function.LongFunction;

/** A bar that is redrawn in place on a terminal; elsewhere, a plain line for each tenth of the work. */
public final class ProgressBar {
    private static final int WIDTH = 24;

    private final Terminal terminal;
    private final String label;
    private final LongFunction<String> amount;
    private long shownStep = -1;

    public ProgressBar(Terminal terminal, String label, LongFunction<String> amount) {
        this.terminal = terminal;
        this.label = label;
        this.amount = amount;
    }

    public synchronized void show(long done, long total) {
        double share = total <= 0 ? 0 : Math.min(1, (double) done / total);
        long step = (long) (share * (terminal.interactive() ? 1000 : 10));
        if (step == shownStep) {
            return;
        }
        shownStep = step;
        String figures = total <= 0 ? "starting" : amount.apply(done) + " of " + amount.apply(total);
        if (terminal.interactive()) {
            int filled = (int) (share * WIDTH);
            terminal.draw(label + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + figures);
        } else {
            terminal.status(label + ": " + figures);
        }
    }
}
