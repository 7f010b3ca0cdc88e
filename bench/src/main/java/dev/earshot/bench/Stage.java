package dev.earshot.bench;

import dev.earshot.bench.data.Library;
import dev.earshot.bench.data.Platform;
import dev.earshot.bench.measure.Footprint;
import dev.earshot.bench.measure.Report;
import dev.earshot.bench.measure.Timing;
import dev.earshot.bench.stack.Stack;
import dev.earshot.contracts.Text;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the parts share: two stacks, each started when first needed, the platform that they call, and a scratch folder. */
public final class Stage implements AutoCloseable {
    private final Plan plan;
    private final Report report;
    private final Path scratch;
    private final Platform platform = new Platform();
    private final Stack small;
    private final Stack large;

    /** The posts are those of the large stack. With no texts, made-up ones are searched by meaning. */
    public record Plan(int posts, int runs, Duration load, List<String> texts) {
        public int fewerPosts() {
            return posts / 10;
        }
    }

    Stage(Path home, @Nullable Path dataDir, Plan plan, Report report) throws IOException {
        if (dataDir != null) {
            requireSameData(Files.createDirectories(dataDir), plan);
        }
        this.scratch = Files.createTempDirectory("earshot-bench-");
        Path folder = dataDir == null ? scratch : dataDir;
        this.plan = plan;
        this.report = report;
        this.small = new Stack(home, folder.resolve("small"), platform.settings());
        this.large = new Stack(home, folder.resolve("large"), platform.settings());
    }

    public Plan plan() {
        return plan;
    }

    public Report report() {
        return report;
    }

    public Platform platform() {
        return platform;
    }

    public Stack small() {
        return started(small, "small");
    }

    public Stack large() {
        return started(large, "large");
    }

    /** The small stack, with the machine to itself. */
    public Stack alone() {
        large.stop();
        return small();
    }

    public Library smallLibrary() {
        return Library.in(small(), plan.fewerPosts(), this);
    }

    public Library largeLibrary() {
        return Library.in(large(), plan.posts(), this);
    }

    public Path newFile() {
        return Failure.unless(() -> Files.createTempFile(scratch, "posts", ""));
    }

    @Override
    public synchronized void close() {
        small.close();
        large.close();
        platform.close();
        try (Stream<Path> files = Files.walk(scratch)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (NoSuchFileException removedBefore) {
            // The shutdown hook closes it too.
        } catch (IOException e) {
            throw new Failure(e);
        }
    }

    /** Gives the folder that they are in. */
    Path keepLogs() throws IOException {
        Path kept = Files.createTempDirectory("earshot-bench-logs-");
        small.copyLogsInto(kept);
        large.copyLogsInto(kept);
        return kept;
    }

    private static void requireSameData(Path folder, Plan plan) throws IOException {
        Path note = folder.resolve("data");
        String wanted = plan.posts() + " " + Text.sha256(String.join("\n", plan.texts()));
        if (Files.exists(note) && !Files.readString(note).equals(wanted)) {
            throw new Failure(folder + " was filled with other --posts or --texts. Give the same, or a new folder.");
        }
        Files.writeString(note, wanted);
    }

    private Stack started(Stack stack, String name) {
        if (!stack.isUp()) {
            double seconds = Timing.seconds(() -> stack.start(1));
            report.figure(
                    "Start of the " + name + " stack",
                    "%.1f s; %s at rest",
                    seconds,
                    Footprint.of(stack).memory());
        }
        return stack;
    }
}
