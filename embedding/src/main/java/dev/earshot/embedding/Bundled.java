package dev.earshot.embedding;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;

/** Model files, which sit inside jars and so can only be read as streams. */
public final class Bundled {
    private Bundled() {}

    public static InputStream open(String name) throws IOException {
        InputStream stream = Bundled.class.getClassLoader().getResourceAsStream(name);
        if (stream == null) {
            throw new FileNotFoundException(name + " is not on the class path");
        }
        return stream;
    }

    public static byte[] read(String name) throws IOException {
        try (InputStream stream = open(name)) {
            return stream.readAllBytes();
        }
    }
}
