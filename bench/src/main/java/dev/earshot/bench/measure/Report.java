package dev.earshot.bench.measure;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.io.PrintStream;
import java.util.Locale;

/** Prints each figure as soon as it is known. */
public final class Report {
    private final PrintStream out;
    private int targets;
    private int met;

    /** What a ratio should be. */
    public record Target(double bound, boolean isCeiling) {
        public static Target atMost(double bound) {
            return new Target(bound, true);
        }

        public static Target atLeast(double bound) {
            return new Target(bound, false);
        }

        boolean isMetBy(double ratio) {
            return isCeiling ? ratio <= bound : ratio >= bound;
        }
    }

    public Report(PrintStream out) {
        this.out = out;
    }

    public void heading(String text) {
        out.println("\n" + text);
    }

    public void ratio(String what, double measured, double reference, String unit, Target target) {
        double ratio = measured / reference;
        targets++;
        met += target.isMetBy(ratio) ? 1 : 0;
        figure(
                what,
                "%5.2f  %-6s (%s %.2f)  %,.1f against %,.1f %s",
                ratio,
                target.isMetBy(ratio) ? "met" : "MISSED",
                target.isCeiling() ? "at most" : "at least",
                target.bound(),
                measured,
                reference,
                unit);
    }

    /** A ratio that has no target. */
    public void aside(String what, double measured, double reference, String unit) {
        figure(what, "%5.2f  %,.1f against %,.1f %s", measured / reference, measured, reference, unit);
    }

    @FormatMethod
    public void figure(String what, @FormatString String format, Object... values) {
        out.printf(Locale.ROOT, "  %-52s %s%n", what, String.format(Locale.ROOT, format, values));
    }

    public void sumUp() {
        out.printf(
                Locale.ROOT,
                "%n%d of %d targets met, on %d cores with Java %s.%n",
                met,
                targets,
                Runtime.getRuntime().availableProcessors(),
                Runtime.version().feature());
    }
}
