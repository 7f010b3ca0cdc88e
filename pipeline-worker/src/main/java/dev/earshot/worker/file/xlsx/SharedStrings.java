package dev.earshot.worker.file.xlsx;

import dev.earshot.contracts.Text;
import dev.earshot.worker.file.stream.Bytes;
import dev.earshot.worker.file.stream.Scratch;
import dev.earshot.worker.file.stream.Stored;
import dev.earshot.worker.file.stream.UnreadableFile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** A workbook's strings and their index, both on disk. */
final class SharedStrings {
    private final Stored strings;
    private final Stored positions;

    private SharedStrings(Stored strings, Stored positions) {
        this.strings = strings;
        this.positions = positions;
    }

    static SharedStrings read(Bytes part, Scratch scratch) throws IOException {
        Stored strings = scratch.keep(out -> writeStrings(part, new DataOutputStream(out)));
        return new SharedStrings(strings, scratch.keep(out -> writePositions(strings, new DataOutputStream(out))));
    }

    String get(int index) throws IOException {
        if (index < 0 || (index + 2L) * Long.BYTES > positions.size()) {
            throw new UnreadableFile("its xlsx data is damaged: a cell's text is missing");
        }
        ByteBuffer bounds = positions.readFully((long) index * Long.BYTES, 2 * Long.BYTES);
        long start = bounds.getLong() + Integer.BYTES;
        return new String(
                strings.readFully(start, (int) (bounds.getLong() - start)).array(), StandardCharsets.UTF_8);
    }

    private static void writeStrings(Bytes part, DataOutputStream out) throws IOException {
        try (var xml = new Xml(part)) {
            while (xml.seek("si")) {
                byte[] string = Text.storable(xml.richText()).getBytes(StandardCharsets.UTF_8);
                out.writeInt(string.length);
                out.write(string);
            }
        }
    }

    /** Where each string starts, and where the last one ends. */
    private static void writePositions(Stored strings, DataOutputStream out) throws IOException {
        try (var in = new DataInputStream(new BufferedInputStream(strings.open()))) {
            for (long position = 0; position < strings.size(); ) {
                out.writeLong(position);
                int length = in.readInt();
                in.skipNBytes(length);
                position += Integer.BYTES + length;
            }
            out.writeLong(strings.size());
        }
    }
}
