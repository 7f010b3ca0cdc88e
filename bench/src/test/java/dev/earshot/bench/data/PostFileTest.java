package dev.earshot.bench.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostFileTest {
    @Test
    void itsPostsAreVariedSkewedAndMarked(@TempDir Path scratch) throws IOException {
        List<Post> posts = Files.readAllLines(
                        PostFile.madeUp(scratch.resolve("posts"), "p", 2000).path())
                .stream()
                .map(line -> Json.read(line, Post.class))
                .toList();
        int[] scores = posts.stream().mapToInt(Post::score).sorted().toArray();

        assertThat(posts.stream().map(Post::fullText).distinct().count()).isGreaterThan(1990);
        assertThat(posts).noneMatch(post -> post.fullText().contains("{"));
        assertThat(scores[1980]).isGreaterThan(20 * scores[1000]);
        assertThat(Stream.of(PostFile.COMMON_WORD, PostFile.UNCOMMON_WORD, PostFile.RARE_WORD)
                        .map(word -> posts.stream()
                                .filter(post -> post.selftext().contains(word))
                                .count()))
                .containsExactly(400L, 4L, 40L);
        assertThat(posts.get(3)).isEqualTo(Post.madeUp("p3"));
    }
}
