package dev.earshot.contracts.internal;

/** Addresses a piece of an import's file at dataset-service, which answers a GET with its bytes. */
public record UploadChunk(String runId, int file, int chunk) {
    /** Every chunk but a file's last has exactly this size, so a reader can start anywhere. */
    public static final int BYTES = 1 << 20;

    public String path() {
        return "/internal/v1/uploads/" + runId + "/" + file + "/" + chunk;
    }
}
