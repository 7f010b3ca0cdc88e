package dev.earshot.bench.part;

import dev.earshot.bench.Stage;
import dev.earshot.bench.data.Library;
import dev.earshot.bench.measure.Footprint;
import dev.earshot.bench.measure.Report;
import dev.earshot.bench.measure.Timing;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What reads a whole dataset, at both sizes. */
public final class Insight {
    private Insight() {}

    public static void measure(Stage stage) {
        Library small = stage.smallLibrary();
        Library large = stage.largeLibrary();
        Report report = stage.report();
        for (String grouping : List.of("day", "sentiment", "source", "username")) {
            double[] millis = Timing.medians(3, stats(small, grouping), stats(large, grouping));
            report.figure(
                    "Statistics by " + grouping,
                    "%,.0f ms in the small stack, %,.0f ms in the large",
                    millis[0],
                    millis[1]);
        }
        report.figure(
                "Themes",
                "%.0f s in the small stack, %.0f s in the large",
                secondsForThemes(small),
                secondsForThemes(large));
        export(report, small, stage.plan().fewerPosts());
        export(report, large, stage.plan().posts());
    }

    private static Runnable stats(Library library, String grouping) {
        return library.account().client().call("/v1/mentions/stats", library.inMain(Map.of("group_by", grouping)));
    }

    private static double secondsForThemes(Library library) {
        return Timing.seconds(() -> library.account().findThemes(library.main()));
    }

    private static void export(Report report, Library library, int posts) {
        Footprint export = Footprint.during(
                library.stack(),
                () -> library.account()
                        .client()
                        .download("/v1/mentions/export", library.inMain(Map.of("format", "csv"))));
        report.figure(
                String.format(Locale.ROOT, "CSV export of %,d", posts),
                "%.0f s; at most %s",
                export.seconds(),
                export.memory());
    }
}
