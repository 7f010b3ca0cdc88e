package dev.earshot.worker.file;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.TableOptions;
import dev.earshot.contracts.run.TableOptions.DateOrder;
import dev.earshot.contracts.run.TableOptions.Field;
import dev.earshot.worker.file.archive.LargeWindow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs an import in memory, as a job would, in chunks so small that every reader meets their ends. */
final class Importer {
    static final Instant UPLOADED = Instant.parse("2026-06-01T00:00:00Z");
    private static final int CHUNK = 1021;

    private final Map<Field, String> columns = new EnumMap<>(Field.class);
    private ImportPlan.Format format;
    private Charset encoding;
    private Source source = Source.OTHER;
    private ZoneId zone = ZoneOffset.UTC;
    private DateOrder order;
    private long limit = 1L << 30;
    private LargeWindow window = new LargeWindow(Duration.ZERO);
    private int batchesPerExecution = Integer.MAX_VALUE;

    /** The failure is empty when the run completes. */
    record Imported(List<Post> posts, List<Comment> comments, Report report, String failure) {
        List<String> texts() {
            return posts.stream().map(Post::text).toList();
        }

        List<String> ids() {
            return posts.stream().map(Post::id).toList();
        }

        List<String> problems() {
            return report.problems().stream()
                    .map(problem -> problem.line() + ": " + problem.reason())
                    .toList();
        }

        List<String> warnings() {
            return report.warnings();
        }
    }

    private static final class Crash extends RuntimeException {}

    static Imported imported(byte[]... files) {
        return new Importer().read(files);
    }

    static Imported imported(String file) {
        return new Importer().read(file);
    }

    Importer format(ImportPlan.Format forced) {
        format = forced;
        return this;
    }

    Importer encoding(String name) {
        encoding = Charset.forName(name);
        return this;
    }

    Importer source(Source fallback) {
        source = fallback;
        return this;
    }

    Importer column(Field field, String name) {
        columns.put(field, name);
        return this;
    }

    Importer zone(String name) {
        zone = ZoneId.of(name);
        return this;
    }

    Importer order(DateOrder given) {
        order = given;
        return this;
    }

    Importer limit(long maxExpandedBytes) {
        limit = maxExpandedBytes;
        return this;
    }

    Importer window(LargeWindow shared) {
        window = shared;
        return this;
    }

    Importer crashingAfterEachBatch() {
        batchesPerExecution = 1;
        return this;
    }

    Imported read(String file) {
        return read(Packing.utf8(file));
    }

    Imported read(byte[]... files) {
        List<ImportPlan.File> stored = IntStream.range(0, files.length)
                .mapToObj(n -> new ImportPlan.File("file" + (n + 1), files[n].length))
                .toList();
        var plan = new ImportPlan(
                stored, List.of(), 0, false, format, null, new TableOptions(source, columns, zone, order), UPLOADED);
        List<Import.Batch> batches = new ArrayList<>();
        var tally = new ImportTally(ImportTally.Checkpoint.START, Report.EMPTY);
        while (tally.file() < files.length) {
            execute(plan, files, tally, batches);
            tally = new ImportTally(
                    Json.read(Json.write(tally.checkpoint()), ImportTally.Checkpoint.class), tally.report());
        }
        return new Imported(
                batches.stream().flatMap(batch -> batch.posts().stream()).toList(),
                batches.stream().flatMap(batch -> batch.comments().stream()).toList(),
                tally.report(),
                tally.failure().orElse(""));
    }

    private void execute(ImportPlan plan, byte[][] files, ImportTally tally, List<Import.Batch> batches) {
        byte[] file = files[tally.file()];
        var upload = new Upload(
                file.length, CHUNK, n -> Arrays.copyOfRange(file, n * CHUNK, Math.min(file.length, (n + 1) * CHUNK)));
        int before = batches.size();
        var reading = new Import(plan, tally, batch -> {
            batches.add(batch);
            if (batches.size() - before == batchesPerExecution) {
                throw new Crash();
            }
        });
        try (var unpacker = new Unpacker(limit, window, encoding)) {
            reading.readFile(upload, unpacker);
        } catch (Crash crash) {
            // The next execution goes on from the checkpoint.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
