package dev.earshot.bench.data;

import dev.earshot.bench.Failure;
import dev.earshot.contracts.Json;
import java.io.BufferedWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;

/** A dump of posts, to be imported. */
public record PostFile(Path path, int posts) {
    /** In one post of five. */
    public static final String COMMON_WORD = "honestly";

    /** In one post of 500, which is too many to sort and too few to come across soon. */
    public static final String UNCOMMON_WORD = "lighthouse";

    /** In 40 posts, however many there are. */
    public static final String RARE_WORD = "zeppelin";

    private static final int RARE_POSTS = 40;

    /** The series begins their ids, so that another gives other posts. */
    public static PostFile madeUp(Path path, String series, int posts) {
        int rareEvery = Math.max(1, posts / RARE_POSTS);
        return of(path, posts, n -> {
            Post post = Post.madeUp(series + n);
            String marks = (n % 5 == 1 ? " I " + COMMON_WORD + " mean it." : "")
                    + (n % 500 == 2 ? " It was near the " + UNCOMMON_WORD + "." : "")
                    + (n % rareEvery == 0 ? " Then a " + RARE_WORD + " went by." : "");
            return post.saying(post.title(), (post.selftext() + marks).strip());
        });
    }

    public static PostFile of(Path path, int posts, IntFunction<Post> numbered) {
        return Failure.unless(() -> {
            try (BufferedWriter out = Files.newBufferedWriter(path)) {
                for (int n = 0; n < posts; n++) {
                    out.append(Json.write(numbered.apply(n))).append('\n');
                }
            }
            return new PostFile(path, posts);
        });
    }
}
