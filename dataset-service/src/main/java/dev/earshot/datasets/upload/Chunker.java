package dev.earshot.datasets.upload;

import dev.earshot.contracts.internal.UploadChunk;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import java.util.function.BiFunction;

/** Gathers the pieces of a stream into chunks of one size. Each call must wait for the one before it. */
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
        return writeFullChunks();
    }

    Uni<Void> flush() {
        return pending.length() == 0 ? Uni.createFrom().voidItem() : write(pending.length());
    }

    long size() {
        return size;
    }

    private Uni<Void> writeFullChunks() {
        return pending.length() < UploadChunk.BYTES
                ? Uni.createFrom().voidItem()
                : write(UploadChunk.BYTES).chain(this::writeFullChunks);
    }

    private Uni<Void> write(int length) {
        Buffer chunk = pending.getBuffer(0, length);
        pending = pending.getBuffer(length, pending.length());
        return sink.apply(count++, chunk);
    }
}
