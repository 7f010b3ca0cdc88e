package dev.earshot.datasets.store;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Remembers what went with an erased person, since the next record of it may name no author, or a new handle. The
 * transaction must hold the account's lock.
 */
record Erased(SqlConnection transaction, long account) {
    private static final Pattern DATASET_PREFIX = Pattern.compile("^ds_\\w{27}:");

    /** Unrelated tables use the same ids, so a row is known by its text as well. */
    static String digestOf(PostRef post, String text) {
        return Text.sha256(nameOf(post) + (post.source() == Source.OTHER ? "\n" + text : ""));
    }

    static String digestOfComment(PostRef post, String id, String text) {
        return Text.sha256("comment/" + nameOf(post) + "/" + id + (post.source() == Source.OTHER ? "\n" + text : ""));
    }

    /** Stands for a run's row that was erased, whatever text that run had for it. */
    static Sql markOf(Sql runKey, Sql postId) {
        return Sql.of("'run/' || ? || '/' || ?", runKey, postId);
    }

    Uni<Void> remember(Stream<String> digests) {
        List<String> all = digests.toList();
        return all.isEmpty()
                ? Uni.createFrom().voidItem()
                : Sql.of(
                                "INSERT INTO erased SELECT ?::bigint, unnest(?) ON CONFLICT DO NOTHING",
                                account,
                                Sql.texts(all))
                        .run(transaction);
    }

    Uni<Void> markRowsInRuns(List<Long> mentions) {
        return Sql.of("""
                INSERT INTO erased
                SELECT account_key, ? FROM mention JOIN run_mention ON mention_key = key
                WHERE key = ANY (?) AND source = 'other'
                ON CONFLICT DO NOTHING""", markOf(Sql.of("run_key"), Sql.of("post_id")), Sql.longs(mentions))
                .run(transaction);
    }

    /** Most accounts have erased nobody, and are spared the hashing. */
    <T> Uni<Set<T>> among(Stream<T> items, Function<T, String> digestOf) {
        return Sql.of("SELECT EXISTS (SELECT FROM erased WHERE account_key = ?)", account)
                .one(transaction, row -> row.getBoolean(0))
                .chain(any -> any
                        ? among(items.collect(Collectors.groupingBy(digestOf)))
                        : Uni.createFrom().item(Set.of()));
    }

    private <T> Uni<Set<T>> among(Map<String, List<T>> byDigest) {
        return Sql.of(
                        "SELECT digest FROM erased WHERE account_key = ? AND digest = ANY (?)",
                        account,
                        Sql.texts(byDigest.keySet()))
                .list(transaction, row -> byDigest.getOrDefault(row.getString(0), List.of()))
                .map(found -> found.stream().flatMap(List::stream).collect(Collectors.toSet()));
    }

    private static String nameOf(PostRef post) {
        return post.source().wireName() + "/"
                + DATASET_PREFIX.matcher(post.id()).replaceFirst("");
    }
}
