package dev.earshot.datasets.upload;

import dev.earshot.contracts.internal.UploadChunk;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import java.util.function.BiFunction;

/** Gathers the small pieces of a stream into chunks. Each call must wait for the one before it. */
final class Chunker {
    private final BiFunction<Integer, Buffer, Uni<Void>> sink;
    private Buffer pending = Buffer.buffer();
    private long size;
    private int count;

    Chunker(BiFunction<Integer, Buffer, Uni<Void>> sink) {
        this.sink = sink;
    }

    Uni<Void> add(Buffer piece) {
        pending.appendBuffer(piece);
        size += piece.length();
        return pending.length() < UploadChunk.USUAL_BYTES ? Uni.createFrom().voidItem() : flush();
    }

    Uni<Void> flush() {
        if (pending.length() == 0) {
            return Uni.createFrom().voidItem();
        }
        Buffer chunk = pending;
        pending = Buffer.buffer();
        return sink.apply(count++, chunk);
    }

    long size() {
        return size;
    }

    int count() {
        return count;
    }
}
