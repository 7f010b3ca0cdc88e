package dev.earshot.contracts.run;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.AnalysisAction;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Read uploaded files.
 *
 * @param embed null means true
 * @param format null to detect it from the content
 * @param encoding a charset's name, for files without a byte-order mark; null to detect it
 * @param uploadedAt the observation time of counts whose record does not say when it was retrieved
 */
public record ImportPlan(
        List<File> files,
        List<AnalysisAction> contentAnalysisActions,
        long maxLlmPosts,
        @Nullable Boolean embed,
        @Nullable Format format,
        @Nullable String encoding,
        TableOptions table,
        Instant uploadedAt)
        implements RunPlan {

    /** A stored file. Its place in the list and a chunk's number, both from 0, address each chunk. */
    public record File(String name, long size) {}

    public enum Format implements WireEnum {
        /** Also Arctic Shift, whose records have the same fields. */
        PUSHSHIFT,
        ZEESCHUIMER,
        APIFY,
        YTDLP,
        FOURCAT,
        /** Also Atom. */
        RSS,
        EARSHOT,
        CSV,
        XLSX,
        /** Any other JSON, read as a table. */
        JSON;

        @Override
        @JsonValue
        public String wireName() {
            return this == FOURCAT ? "4cat" : WireEnum.super.wireName();
        }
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
