package dev.earshot.bench;

import dev.earshot.bench.measure.Report;
import dev.earshot.bench.part.Meanings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(
        name = "earshot bench",
        sortOptions = false,
        usageHelpWidth = 100,
        description = "Measure Earshot against the limits of this machine, in stacks of its own and with no network.",
        footer = "%nAll of it takes about an hour on two cores, and 12 GB of disk. See docs/performance.md.")
public final class BenchCommand implements Callable<Integer> {
    private static final int FEWEST_POSTS = 20_000;
    /** An upload has 2 GiB at most. */
    private static final int MOST_POSTS = 3_000_000;

    @Option(names = "--only", split = ",", paramLabel = "PART", description = "Some of: ${COMPLETION-CANDIDATES}.")
    private Set<Part> parts = EnumSet.allOf(Part.class);

    @Option(
            names = "--posts",
            paramLabel = "N",
            description = "In the large stack (${DEFAULT-VALUE}). The small one has a tenth.")
    private int posts = 1_000_000;

    @Option(names = "--runs", paramLabel = "N", description = "For one worker, and again for two (${DEFAULT-VALUE}).")
    private int runs = 100;

    @Option(names = "--minutes", paramLabel = "N", description = "Of mixed load (${DEFAULT-VALUE}).")
    private double minutes = 10;

    @Option(
            names = "--texts",
            paramLabel = "FILE",
            description = "English texts, one on each line, to search by meaning in place of made-up ones.")
    private @Nullable Path texts;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Keep the stacks there, and use the posts that they have. By default they are removed.")
    private @Nullable Path dataDir;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private BenchCommand() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new BenchCommand())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    command.getErr()
                            .println("earshot: " + (problem instanceof Failure ? problem.getMessage() : problem));
                    return ExitCode.SOFTWARE;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        if (posts < FEWEST_POSTS || posts > MOST_POSTS) {
            throw new Failure("--posts must be from %,d to %,d.".formatted(FEWEST_POSTS, MOST_POSTS));
        }
        if (runs < 1 || runs > 200 || !(minutes > 0)) {
            throw new Failure("--runs must be from 1 to 200, and --minutes above 0.");
        }
        var plan = new Stage.Plan(
                posts, runs, Duration.ofMillis((long) (minutes * 60_000)), texts == null ? List.of() : read(texts));
        var report = new Report(System.out);
        Path home = Path.of(System.getProperty("earshot.home", "."));
        try (var stage = new Stage(home, dataDir, plan, report)) {
            Runtime.getRuntime().addShutdownHook(new Thread(stage::close));
            measure(stage);
        }
        report.sumUp();
        return ExitCode.OK;
    }

    private void measure(Stage stage) throws IOException {
        try {
            for (Part part : EnumSet.copyOf(parts)) {
                stage.report().heading(part.toString());
                part.measure(stage);
            }
        } catch (Failure failure) {
            throw new Failure(failure.getMessage() + "\nThe stacks' logs are in " + stage.keepLogs());
        }
    }

    private List<String> read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new Failure("There is no file " + file + " that can be read.");
        }
        List<String> found;
        try (var lines = Files.newBufferedReader(file)) {
            found = lines.lines()
                    .filter(line -> line.chars().anyMatch(Character::isLetter))
                    .limit(posts / 10 + Meanings.QUERIES)
                    .toList();
        } catch (UncheckedIOException e) {
            throw new Failure(file + " must be text in UTF-8.");
        }
        if (found.size() < 2 * Meanings.QUERIES) {
            throw new Failure(file + " must have " + 2 * Meanings.QUERIES + " texts or more.");
        }
        return found;
    }
}
