package dev.earshot.worker.file.stream;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A file's records, one at a time, in bounded memory. */
public interface Records<T> extends Closeable {
    int MAX_BYTES = 8 << 20;
    String TOO_LARGE = "the record is larger than 8 MiB";

    /** Lines count from 1. */
    sealed interface Entry<T> {
        long line();

        /** The size is about as many bytes as the record took in its file. */
        record Whole<T>(long line, long size, T value) implements Entry<T> {}

        /** A record that costs only itself. */
        record Broken<T>(long line, String reason) implements Entry<T> {}

        default Optional<T> ifWhole() {
            return this instanceof Whole<T> whole ? Optional.of(whole.value()) : Optional.empty();
        }

        default <U> Entry<U> map(Function<T, U> reader) {
            return this instanceof Whole<T> whole
                    ? new Whole<>(line(), whole.size(), reader.apply(whole.value()))
                    : new Broken<>(line(), ((Broken<T>) this).reason());
        }
    }

    /**
     * Empty at the end of the file.
     *
     * @throws UnreadableFile when no further record can be found
     */
    Optional<Entry<T>> next() throws IOException;

    /** Explains a {@linkplain #sample sample} that held nothing of use. */
    static <T> UnreadableFile nothingIn(List<Entry<T>> sample) {
        return !sample.isEmpty() && sample.get(0) instanceof Entry.Broken<T> broken
                ? new UnreadableFile("at line " + broken.line() + ", " + broken.reason())
                : new UnreadableFile.OtherKind("it has no records");
    }

    default <U> Records<U> map(Function<T, U> reader) {
        return transform(entry -> Optional.of(entry.map(reader)));
    }

    /** Replaces each entry, or drops it. */
    default <U> Records<U> transform(Function<Entry<T>, Optional<Entry<U>>> change) {
        Records<T> source = this;
        return new Records<>() {
            @Override
            public Optional<Entry<U>> next() throws IOException {
                for (var entry = source.next(); entry.isPresent(); entry = source.next()) {
                    Optional<Entry<U>> changed = change.apply(entry.get());
                    if (changed.isPresent()) {
                        return changed;
                    }
                }
                return Optional.empty();
            }

            @Override
            public void close() throws IOException {
                source.close();
            }
        };
    }

    /**
     * The first entries, of a mebibyte or so at most, to tell what a file is. A fault after the first is left for the real
     * reading to meet.
     */
    default List<Entry<T>> sample(int count) throws IOException {
        List<Entry<T>> sample = new ArrayList<>();
        try {
            for (long size = 0; sample.size() < count && size < 1 << 20; ) {
                Optional<Entry<T>> entry = next();
                if (entry.isEmpty()) {
                    break;
                }
                sample.add(entry.get());
                size += entry.get() instanceof Entry.Whole<T> whole ? whole.size() : 0;
            }
        } catch (UnreadableFile fault) {
            if (sample.isEmpty()) {
                throw fault;
            }
        }
        return sample;
    }
}
