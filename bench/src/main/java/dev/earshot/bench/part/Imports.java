package dev.earshot.bench.part;

import dev.earshot.bench.Failure;
import dev.earshot.bench.Stage;
import dev.earshot.bench.data.Library;
import dev.earshot.bench.data.PostFile;
import dev.earshot.bench.measure.Footprint;
import dev.earshot.bench.measure.Report;
import dev.earshot.bench.measure.Report.Target;
import dev.earshot.bench.measure.Timing;
import dev.earshot.bench.stack.Account;
import dev.earshot.bench.stack.Database;
import dev.earshot.bench.stack.Stack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Imports without analysis. */
public final class Imports {
    private static final List<String> TABLES = List.of("mention", "listing", "run_mention");
    private static final int WARM_UP_POSTS = 10_000;
    private static final int SMALL_RUN = 20;

    private Imports() {}

    public static void againstCopy(Stage stage) {
        Stack stack = stage.small();
        int posts = stage.plan().fewerPosts();
        Account account = empty(stack, posts);
        Account other = stack.newAccount();
        // It loads the embedding model, as the large stack's small runs do, so that their memory can be compared.
        other.search(other.newDataset("small run"), SMALL_RUN);
        other.imported("warm-up", PostFile.madeUp(stage.newFile(), "w", Math.min(posts, WARM_UP_POSTS)), Account.PLAIN);
        PostFile file = Library.mainFile(stage, posts);
        try (Database database = stack.connect()) {
            database.settle();
            String lastBefore = database.value("SELECT max(key) FROM mention");

            Footprint imported = Footprint.during(stack, () -> account.imported(Library.MAIN, file, Account.PLAIN));
            double copied = secondsToCopy(stage, database, lastBefore);

            stage.report()
                    .ratio(
                            "Import, against COPY",
                            posts / imported.seconds(),
                            posts / copied,
                            "posts/s",
                            Target.atLeast(0.5));
            describe(stage.report(), "Import of %,d".formatted(posts), imported, posts);
        }
    }

    /** Another account makes one small run after another meanwhile. */
    public static void atScale(Stage stage) {
        Stack stack = stage.large();
        int posts = stage.plan().posts();
        Account account = empty(stack, posts);
        PostFile file = Library.mainFile(stage, posts);
        Account other = stack.newAccount();
        String dataset = other.newDataset("small runs");
        Runnable smallRun = () -> other.search(dataset, SMALL_RUN);
        Timing.medians(4, smallRun);
        double idle = Timing.medians(7, smallRun)[0];

        List<Double> busy = new ArrayList<>();
        Footprint imported = Footprint.during(stack, () -> {
            var importing = CompletableFuture.supplyAsync(() -> account.imported(Library.MAIN, file, Account.PLAIN));
            while (!endsWithin(importing, Duration.ofMillis(Math.max(1000, posts / 100))) || busy.isEmpty()) {
                busy.add(1000 * Timing.seconds(smallRun));
            }
            Failure.unless(importing::get);
        });

        double[] millis = busy.stream().mapToDouble(Double::doubleValue).toArray();
        stage.report()
                .ratio(
                        "A small run during the import, against idle",
                        Timing.quantile(millis, 0.5),
                        idle,
                        "ms",
                        Target.atMost(3));
        stage.report().figure("  the slowest", "%.0f ms, of %d", Timing.quantile(millis, 1), millis.length);
        describe(stage.report(), "Import of %,d, beside those runs".formatted(posts), imported, posts);
        try (Database database = stack.connect()) {
            double bytes = Double.parseDouble(database.value(
                    "SELECT sum(pg_total_relation_size(name)) FROM unnest(?::regclass[]) name",
                    "{" + String.join(",", TABLES) + "}"));
            stage.report()
                    .figure(
                            "Stored for each unanalysed mention, with indexes",
                            "%,.0f bytes, from %,d in the file",
                            bytes / posts,
                            Failure.unless(() -> Files.size(file.path())) / posts);
        }
    }

    /** Into tables with the same columns and indexes, which first get the rows that the real ones had before. */
    private static double secondsToCopy(Stage stage, Database database, String lastBefore) {
        database.run("DROP SCHEMA IF EXISTS copied CASCADE; CREATE SCHEMA copied");
        Map<String, Path> files = new LinkedHashMap<>();
        for (String table : TABLES) {
            String key = table.equals("mention") ? "key" : "mention_key";
            String columns = database.value("""
                    SELECT string_agg(attname, ', ' ORDER BY attnum) FROM pg_attribute
                    WHERE attrelid = ?::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = ''""", table);
            String target = "copied.%s (%s)".formatted(table, columns);
            Path file = stage.newFile();
            database.run("CREATE TABLE copied.%1$s (LIKE %1$s INCLUDING ALL)".formatted(table));
            database.copyOut("SELECT %s FROM %s WHERE %s <= %s".formatted(columns, table, key, lastBefore), file);
            database.copyIn(target, file);
            database.copyOut(
                    "SELECT %s FROM %s WHERE %s > %s ORDER BY %3$s".formatted(columns, table, key, lastBefore), file);
            files.put(target, file);
        }
        database.settle();
        double seconds = Timing.seconds(() -> files.forEach(database::copyIn));
        database.run("DROP SCHEMA copied CASCADE");
        return seconds;
    }

    private static void describe(Report report, String what, Footprint imported, int posts) {
        report.figure(
                what,
                "%.0f s, %,.0f posts/s; at most %s",
                imported.seconds(),
                posts / imported.seconds(),
                imported.memory());
        report.figure("  cores", "%s", imported.cores());
    }

    private static Account empty(Stack stack, int posts) {
        if (stack.firstAccount().dataset(Library.MAIN, posts).isPresent()) {
            throw new Failure("--data-dir has the posts already. Leave out import and million, or take a new folder.");
        }
        return stack.firstAccount();
    }

    private static boolean endsWithin(CompletableFuture<?> work, Duration time) {
        return work.handle((result, failure) -> true)
                .completeOnTimeout(false, time.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
