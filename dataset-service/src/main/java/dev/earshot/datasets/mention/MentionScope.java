package dev.earshot.datasets.mention;

import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.sql.Sql;
import java.util.List;
import java.util.Set;

/**
 * Which mentions of an account a request is about.
 *
 * @param datasetIds none means all
 * @param condition over {@code listing l} and {@code mention m}
 */
public record MentionScope(String accountId, Set<String> datasetIds, Sql condition) {
    private static final int MAX_LIST = 1000;

    public static MentionScope read(String accountId, Input body) {
        refuseCollections(body);
        Sql condition = Sql.allOf(List.of(
                MentionFilters.GRAMMAR.condition(body.get("filters")),
                fromSources(body.get("sources")
                        .listOrEmpty(
                                MAX_LIST, source -> source.choice(Source.class).wireName())),
                amongPosts(accountId, body.get("post_refs").listOrEmpty(MAX_LIST, MentionScope::postRef))));
        return new MentionScope(
                accountId, Set.copyOf(body.get("dataset_ids").listOrEmpty(MAX_LIST, Input::text)), condition);
    }

    public MentionScope and(Sql another) {
        return new MentionScope(accountId, datasetIds, Sql.allOf(List.of(condition, another)));
    }

    private static void refuseCollections(Input body) {
        if (body.get("collection_ids").optional(Input::size).orElse(0) > 0) {
            throw body.get("collection_ids").invalid("must be null or empty: Earshot has no collections");
        }
    }

    private static Sql fromSources(List<String> sources) {
        return sources.isEmpty() ? Sql.TRUE : MentionFilters.fromSources(sources);
    }

    private static Sql amongPosts(String accountId, List<PostRef> posts) {
        return posts.isEmpty() ? Sql.TRUE : MentionFilters.amongPosts(accountId, posts);
    }

    private static PostRef postRef(Input ref) {
        return new PostRef(ref.get("source").choice(Source.class), ref.get("id").text(1, PostRef.MAX_ID_LENGTH));
    }
}
