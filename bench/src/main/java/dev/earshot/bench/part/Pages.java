package dev.earshot.bench.part;

import dev.earshot.bench.Stage;
import dev.earshot.bench.data.Library;
import dev.earshot.bench.data.PostFile;
import dev.earshot.bench.measure.Report;
import dev.earshot.bench.measure.Report.Target;
import dev.earshot.bench.measure.Timing;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A page of 20 in the large stack, against the same in the small one. */
public final class Pages {
    private static final List<String> SORTS = List.of(
            "date", "likes", "views", "comments", "shares", "engagement_rate", "sentiment_score", "dataset_run_at");
    private static final int ROUNDS = 60;
    private static final int DEEP_PAGE = 500;

    private final Report report;
    private final Library small;
    private final Library large;

    private Pages(Stage stage) {
        this.report = stage.report();
        this.small = stage.smallLibrary();
        this.large = stage.largeLibrary();
    }

    public static void measure(Stage stage) {
        var pages = new Pages(stage);
        pages.warmUp();
        pages.bySize();
        pages.byDepth();
    }

    /** Either stack may have served many pages before, or none. */
    private void warmUp() {
        for (Library library : List.of(small, large)) {
            Runnable page = library.account().page(library.inMain(Map.of()));
            Timing.rate(4, Duration.ofSeconds(20), thread -> page.run());
        }
    }

    private void bySize() {
        SORTS.forEach(sort -> compare("Sorted by " + sort, library -> library.inMain(Map.of("sort", sort))));
        compare("A keyword in 1 post of 5", library -> library.inMain(Library.withKeyword(PostFile.COMMON_WORD)));

        compare("A keyword in 40 posts", library -> library.inMain(Library.withKeyword(PostFile.RARE_WORD)));
        compare("A sentiment filter", library -> library.inMain(Library.withSentiment("negative")));
        compare(
                "Three datasets",
                library -> Map.of("dataset_ids", List.of(library.main(), library.second(), library.tiny())));
        compare("All datasets", library -> Map.of());
        compare("A dataset of 1,000 in the account", library -> Map.of("dataset_ids", List.of(library.tiny())));
        double[] millis = inBoth(library -> library.inMain(Library.withKeyword(PostFile.UNCOMMON_WORD)));
        report.aside("A keyword in 1 post of 500", millis[0], millis[1], "ms");
    }

    private double[] inBoth(Function<Library, Map<String, ?>> body) {
        return Timing.medians(
                ROUNDS, large.account().page(body.apply(large)), small.account().page(body.apply(small)));
    }

    private void compare(String what, Function<Library, Map<String, ?>> body) {
        double[] millis = inBoth(body);
        report.ratio(what, millis[0], millis[1], "ms", Target.atMost(1.5));
    }

    private void byDepth() {
        Map<String, Object> first = large.inMain(Map.of("sort", "likes"));
        Map<String, Object> deep = new HashMap<>(first);
        for (int page = 1; page < DEEP_PAGE; page++) {
            deep.put(
                    "cursor",
                    large.account()
                            .client()
                            .post("/v1/mentions", deep)
                            .path("cursor")
                            .asText());
        }
        double[] millis = Timing.medians(
                4 * ROUNDS, large.account().page(deep), large.account().page(first));
        report.ratio("Page 500, against page 1", millis[0], millis[1], "ms", Target.atMost(1.2));
    }
}
