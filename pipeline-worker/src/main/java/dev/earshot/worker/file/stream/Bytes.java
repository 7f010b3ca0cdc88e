package dev.earshot.worker.file.stream;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.IOUtils;

/** Content that can be read from its start any number of times. */
@FunctionalInterface
public interface Bytes {
    InputStream open() throws IOException;

    /** The first bytes, or as many of them as come before damage. Damage that leaves none is thrown. */
    default byte[] start(int count) throws IOException {
        var start = new ByteArrayOutputStream();
        try (InputStream bytes = open()) {
            IOUtils.copyLarge(bytes, start, 0, count);
        } catch (UnreadableFile damage) {
            if (start.size() == 0) {
                throw damage;
            }
        }
        return start.toByteArray();
    }
}
