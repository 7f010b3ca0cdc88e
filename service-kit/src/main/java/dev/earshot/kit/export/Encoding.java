package dev.earshot.kit.export;

import dev.earshot.contracts.Json;
import dev.earshot.kit.paging.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Turns an export's pages, in order, into the pieces of its file. */
final class Encoding<T> {
    private final Export<T> export;
    private final ByteArrayOutputStream piece = new ByteArrayOutputStream();
    private @Nullable RowWriter writer;

    Encoding(Export<T> export) {
        this.export = export;
    }

    /** A format may hold rows back, so a piece can be empty. The last page's ends the file. */
    byte[] bytesOf(Page<T> page) {
        try {
            if (writer == null) {
                writer = export.format().writerTo(piece, export.columns());
            }
            for (T item : page.items()) {
                writer.write(Json.MAPPER.valueToTree(export.view().apply(item)));
            }
            if (page.next() == null) {
                writer.close();
            }
        } catch (IOException e) {
            throw new IllegalStateException("Cannot write " + export.format().wireName() + " to memory", e);
        }
        byte[] bytes = piece.toByteArray();
        piece.reset();
        return bytes;
    }
}
