package dev.earshot.research.desk;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.kit.Ids;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A pattern, as far as the assistant reads it. */
public record Themes(String id, String datasetId, List<Item> items, int postsRead) {
    /** Its posts are the most typical first. */
    public record Item(String title, int postCount, double meanSentimentScore, List<PostRef> postRefs) {}

    public static Themes read(Desk desk, String id) {
        Themes pattern = Json.MAPPER.convertValue(desk.get("/v1/patterns/" + Ids.forPath(id)), Themes.class);
        desk.used(Reference.Type.DATASET, pattern.datasetId);
        desk.used(Reference.Type.PATTERN, pattern.id);
        pattern.items.forEach(item -> desk.names().addTitle(item.title()));
        return pattern;
    }

    /** For each item, in their order, that many of its posts. */
    public Map<Item, List<CollectedPost>> withTypicalPosts(Desk desk, int count) {
        Map<PostRef, CollectedPost> posts = desk
                .lookUp(items.stream()
                        .flatMap(item -> item.postRefs().stream().limit(count))
                        .collect(Collectors.toSet()))
                .stream()
                .collect(Collectors.toMap(post -> post.post().ref(), post -> post));
        Map<Item, List<CollectedPost>> typical = new LinkedHashMap<>();
        items.forEach(item -> typical.put(
                item,
                item.postRefs().stream()
                        .limit(count)
                        .flatMap(ref -> Stream.ofNullable(posts.get(ref)))
                        .toList()));
        return typical;
    }
}
