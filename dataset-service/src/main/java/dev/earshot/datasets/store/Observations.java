package dev.earshot.datasets.store;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A batch with each post once, as an upsert needs it: a file may hold a post several times.
 *
 * @param earlier for a post that the batch saw at more than one time, the observation before the latest
 */
record Observations(Collection<Post> latest, Collection<Post> earlier) {
    /** Of two observations made at the same time, the one further on counts. */
    static Observations of(List<Post> posts) {
        Map<PostRef, Post> latest = new LinkedHashMap<>();
        Map<PostRef, Post> earlier = new LinkedHashMap<>();
        for (Post post : posts.stream()
                .sorted(Comparator.comparing(Observations::timeOf))
                .toList()) {
            Post replaced = latest.put(post.ref(), post);
            if (replaced != null && timeOf(replaced).isBefore(timeOf(post))) {
                earlier.put(post.ref(), replaced);
            }
        }
        return new Observations(latest.values(), earlier.values());
    }

    private static Instant timeOf(Post post) {
        return post.counts().observedAt();
    }
}
