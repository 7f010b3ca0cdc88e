package dev.earshot.datasets.backfill;

import dev.earshot.contracts.internal.StoredPosts;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Embedding;
import dev.earshot.datasets.mention.Mention;
import dev.earshot.datasets.mention.Mentions;
import dev.earshot.datasets.mention.Selection;
import dev.earshot.kit.container.Container;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.paging.Page;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Where a worker reads a dataset's posts: to analyse them again, to find themes, or to weigh new posts against them. */
@Path("/internal/v1/datasets/{datasetId}/posts")
public class StoredPostsResource {

    private final Containers datasets;
    private final Mentions mentions;
    private final Pool pool;

    StoredPostsResource(Containers datasets, Mentions mentions, Pool pool) {
        this.datasets = datasets;
        this.mentions = mentions;
        this.pool = pool;
    }

    @POST
    public Uni<StoredPosts.Page> page(RoutingContext request, @RestPath String datasetId, StoredPosts query) {
        return datasets.owned(Caller.of(request), datasetId)
                .map(dataset -> Selection.newest(
                        dataset.accountId(),
                        Set.of(dataset.id()),
                        isSampled(dataset, query.sampleOf()),
                        query.cursor(),
                        query.limit()))
                .chain(selection -> mentions.page(selection, 0))
                .chain(this::withEmbeddings);
    }

    /** By a hash of the key, which takes no notice of a post's date or of the order of an import. */
    private static Sql isSampled(Container dataset, @Nullable Integer size) {
        return size == null || dataset.itemCount() <= size
                ? Sql.TRUE
                : Sql.of("(hashint8(l.mention_key) & 2147483647) <= ?", (int)
                        ((long) Integer.MAX_VALUE * size / dataset.itemCount()));
    }

    private Uni<StoredPosts.Page> withEmbeddings(Page<Mention> page) {
        return Sql.of(
                        "SELECT mention_key, version, vector FROM embedding WHERE mention_key = ANY (?)",
                        Sql.longs(page.map(Mention::key).items()))
                .list(pool, row -> Map.entry(row.getLong(0), embedding(row)))
                .map(rows -> rows.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .map(embeddings -> page.map(each ->
                        new CollectedPost(each.post(), each.analyses(), each.perception(), embeddings.get(each.key()))))
                .map(posts -> new StoredPosts.Page(posts.items(), posts.encodedNext()));
    }

    private static Embedding embedding(Row row) {
        return new Embedding(
                row.getString("version"),
                Base64.getEncoder().encodeToString(row.getBuffer("vector").getBytes()));
    }
}
