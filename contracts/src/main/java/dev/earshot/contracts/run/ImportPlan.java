package dev.earshot.contracts.run;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.AnalysisAction;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Read uploaded files.
 *
 * @param embed whether the user asked for embeddings; null when they did not say
 * @param format null to detect it from the content
 * @param uploadedAt the observation time of counts whose record does not say when it was retrieved
 */
public record ImportPlan(
        List<File> files,
        List<AnalysisAction> contentAnalysisActions,
        @Nullable Boolean embed,
        @Nullable Format format,
        Instant uploadedAt)
        implements RunPlan {

    /** A stored file. Its place in the list and a chunk's number, both from 0, address each chunk. */
    public record File(String name, long size, int chunks) {}

    public enum Format implements WireEnum {
        /** Also Arctic Shift, whose records have the same fields. */
        PUSHSHIFT
    }

    @Override
    public RunKind kind() {
        return RunKind.IMPORT;
    }

    @Override
    public @Nullable Long maxResults() {
        return null;
    }

    @Override
    public long plannedWork() {
        return files.stream().mapToLong(File::size).sum();
    }
}
