package dev.earshot.worker.analysis;

import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import java.time.Instant;
import java.util.List;

/** Posts that have nothing but words. */
public final class Posts {
    private Posts() {}

    public static Post saying(String text) {
        return titled(null, text);
    }

    static Post titled(String title, String text) {
        Author nobody = new Author(null, null, null, null, null, null);
        Counts none = new Counts(null, null, null, null, Instant.EPOCH);
        return new Post(Source.OTHER, "1", nobody, title, text, null, null, List.of(), none, null);
    }
}
