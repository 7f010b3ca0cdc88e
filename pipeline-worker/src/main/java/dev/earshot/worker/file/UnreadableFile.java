package dev.earshot.worker.file;

import java.io.IOException;

/** A file, or the rest of it, cannot be read. The message names the cause and, where there is one, the remedy. */
final class UnreadableFile extends IOException {
    private static final long serialVersionUID = 1;

    UnreadableFile(String message) {
        super(message);
    }
}
