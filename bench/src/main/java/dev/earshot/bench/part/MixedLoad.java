package dev.earshot.bench.part;

import dev.earshot.bench.Failure;
import dev.earshot.bench.Stage;
import dev.earshot.bench.data.Library;
import dev.earshot.bench.data.PostFile;
import dev.earshot.bench.measure.Footprint;
import dev.earshot.bench.measure.Timing;
import dev.earshot.bench.stack.Account;
import dev.earshot.bench.stack.Stack;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** Readers, searches and imports at once in the large stack. Each client waits for its answer, and then asks again. */
public final class MixedLoad {
    private static final int READERS = 8;
    private static final Duration READERS_PAUSE = Duration.ofMillis(50);
    private static final Duration WRITERS_PAUSE = Duration.ofSeconds(5);

    private final Map<String, Queue<Double>> millis = new ConcurrentSkipListMap<>();
    private final Queue<String> errors = new ConcurrentLinkedQueue<>();

    private record Work(String kind, Runnable call) {}

    private MixedLoad() {}

    public static void measure(Stage stage) {
        Library library = stage.largeLibrary();
        List<Work> reads = reads(library);
        List<Work> writes = writes(stage, library.stack());
        var load = new MixedLoad();

        Footprint footprint = Footprint.during(
                library.stack(),
                () -> Timing.rate(READERS + writes.size(), stage.plan().load(), client -> {
                    boolean isReader = client < READERS;
                    load.time(
                            isReader
                                    ? reads.get(ThreadLocalRandom.current().nextInt(reads.size()))
                                    : writes.get(client - READERS));
                    Timing.sleep(isReader ? READERS_PAUSE : WRITERS_PAUSE);
                }));

        load.millis.forEach((kind, times) -> {
            double[] all = times.stream().mapToDouble(Double::doubleValue).toArray();
            stage.report()
                    .figure(
                            kind,
                            "median %,.0f ms, p99 %,.0f ms, of %,d",
                            Timing.quantile(all, 0.5),
                            Timing.quantile(all, 0.99),
                            all.length);
        });
        stage.report()
                .figure(
                        "Errors",
                        "%d in %.0f s %s",
                        load.errors.size(),
                        footprint.seconds(),
                        Objects.requireNonNullElse(load.errors.peek(), ""));
        stage.report().figure("Memory", "at most %s", footprint.memory());
        stage.report().figure("  cores", "%s", footprint.cores());
    }

    private static List<Work> reads(Library library) {
        Account account = library.account();
        List<Work> reads = new ArrayList<>();
        for (String sort : List.of("date", "likes", "comments", "views", "engagement_rate", "sentiment_score")) {
            reads.add(new Work("A page", account.page(library.inMain(Map.of("sort", sort)))));
        }
        for (Map<String, ?> filter : List.of(
                Library.withKeyword(PostFile.COMMON_WORD),
                Library.withKeyword(PostFile.RARE_WORD),
                Library.withSentiment("positive"))) {
            reads.add(new Work("A filtered page", account.page(library.inMain(filter))));
        }
        reads.add(new Work(
                "A ranked search for a rare word",
                account.page(library.inMain(Map.of("q", PostFile.RARE_WORD, "search_mode", "keyword")))));
        reads.add(new Work(
                "Statistics of 1,000 posts",
                account.client()
                        .call(
                                "/v1/mentions/stats",
                                Map.of("dataset_ids", List.of(library.tiny()), "group_by", "week"))));
        return reads;
    }

    private static List<Work> writes(Stage stage, Stack stack) {
        Account searcher = stack.newAccount();
        Account importer = stack.newAccount();
        var imports = new AtomicInteger();
        return List.of(
                new Work("A search of 50 posts", () -> searcher.search(searcher.newDataset("search"), 50)),
                new Work(
                        "Writing and importing 2,000 posts",
                        () -> importer.imported(
                                "import",
                                PostFile.madeUp(stage.newFile(), imports.incrementAndGet() + "i", 2000),
                                Account.PLAIN)));
    }

    private void time(Work work) {
        try {
            double seconds = Timing.seconds(work.call());
            millis.computeIfAbsent(work.kind(), first -> new ConcurrentLinkedQueue<>())
                    .add(1000 * seconds);
        } catch (Failure failure) {
            errors.add(String.valueOf(failure.getMessage()));
        }
    }
}
