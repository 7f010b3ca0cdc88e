package dev.earshot.contracts.internal;

/** Addresses a piece of an import's file at dataset-service, which answers a GET with its bytes. */
public record UploadChunk(String runId, int file, int chunk) {
    /** Every chunk but a file's last has at least this size. */
    public static final int USUAL_BYTES = 1 << 20;

    public String path() {
        return "/internal/v1/uploads/" + runId + "/" + file + "/" + chunk;
    }
}
