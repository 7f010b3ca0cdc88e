package dev.earshot.worker.file.format;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** When a record's counts were observed. */
final class Retrieval {
    private Retrieval() {}

    /** A time in the future would keep every later count out, so the upload's time is the latest there is. */
    static Instant timeOf(@Nullable Instant stated, Instant uploadedAt) {
        return stated != null && stated.isBefore(uploadedAt) ? stated : uploadedAt;
    }
}
