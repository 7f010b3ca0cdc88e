package dev.earshot.worker.analysis.training;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.earshot.embedding.Embedder;
import dev.earshot.embedding.Passage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** Embeddings kept on disk by a hash of their passage, because making them is most of the cost of training. */
final class EmbeddingCache {
    private static final int ENTRY_BYTES = 2 * Long.BYTES + Embedder.DIMENSIONS * Float.BYTES;
    private static final int PASSAGES_PER_WRITE = 2_000;

    private final Path file;
    private final Map<UUID, float[]> vectors = new HashMap<>();

    EmbeddingCache(Path folder) throws IOException {
        file = Files.createDirectories(folder).resolve(Embedder.NAME + ".bin");
        try (FileChannel channel = FileChannel.open(file, CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            // An interrupted run may have left part of an entry.
            channel.truncate(channel.size() - channel.size() % ENTRY_BYTES);
        }
        ByteBuffer entries = ByteBuffer.wrap(Files.readAllBytes(file));
        while (entries.hasRemaining()) {
            UUID key = new UUID(entries.getLong(), entries.getLong());
            float[] vector = new float[Embedder.DIMENSIONS];
            for (int i = 0; i < vector.length; i++) {
                vector[i] = entries.getFloat();
            }
            vectors.put(key, vector);
        }
    }

    /** Embeds and stores the passages that are not here yet. */
    void fill(List<Passage> passages) throws IOException {
        List<Passage> missing = passages.stream()
                .distinct()
                .filter(passage -> !vectors.containsKey(key(passage)))
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        Embedder embedder = Embedder.load();
        for (int from = 0; from < missing.size(); from += PASSAGES_PER_WRITE) {
            int to = Math.min(missing.size(), from + PASSAGES_PER_WRITE);
            List<Passage> part = missing.subList(from, to);
            store(part, part.parallelStream().map(embedder::embed).toList());
            System.err.printf("Embedded %d of %d texts%n", to, missing.size());
        }
    }

    float[] get(Passage passage) {
        return Objects.requireNonNull(vectors.get(key(passage)), "The cache was not filled with this passage");
    }

    private void store(List<Passage> passages, List<float[]> embeddings) throws IOException {
        ByteBuffer entries = ByteBuffer.allocate(passages.size() * ENTRY_BYTES);
        for (int i = 0; i < passages.size(); i++) {
            UUID key = key(passages.get(i));
            vectors.put(key, embeddings.get(i));
            entries.putLong(key.getMostSignificantBits()).putLong(key.getLeastSignificantBits());
            for (float value : embeddings.get(i)) {
                entries.putFloat(value);
            }
        }
        Files.write(file, entries.array(), APPEND);
    }

    private static UUID key(Passage passage) {
        return UUID.nameUUIDFromBytes(passage.spelledOut().getBytes(StandardCharsets.UTF_8));
    }
}
