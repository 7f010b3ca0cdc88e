package dev.earshot.worker.source.hackernews;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.worker.Recordings;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class HackerNewsRecordingsTest {
    @Test
    void aCommentHitIsAPostInPlainText() {
        Post post = HackerNewsRecords.post(
                        Recordings.json("hackernews/search_by_date_p1.json").at("/hits/0"), null, Instant.EPOCH)
                .orElseThrow();

        assertThat(post.url()).isEqualTo("https://news.ycombinator.com/item?id=18463371");
        assertThat(post.text()).contains("left/right", "on.\n\nI don't").doesNotContain("<p>");
        assertThat(post.author().headlineUrl()).endsWith("id=18445714");
        assertThat(post.createdAt()).isEqualTo(Instant.ofEpochSecond(1542316234));
    }

    @Test
    void anItemHasItsReplies() {
        JsonNode item = Recordings.json("hackernews/item_tree.json");

        Comment first = HackerNewsRecords.comment(
                        HackerNewsRecords.descendants(item).get(0), "18562744", Instant.EPOCH)
                .orElseThrow();

        assertThat(HackerNewsRecords.post(item, 1L, Instant.EPOCH).orElseThrow().text())
                .startsWith("Hello HN. We're")
                .contains("https://notebooks.rmotr.com/");
        assertThat(first)
                .extracting(Comment::id, Comment::parentId, Comment::likes)
                .containsExactly("18563919", "18562744", null);
    }
}
