package dev.earshot.datasets.store;

import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Results;
import dev.earshot.kit.erasure.Erasures;
import dev.earshot.kit.erasure.Person;
import dev.earshot.kit.run.Run;
import dev.earshot.kit.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlConnection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps what erased people wrote out of a batch. A record can also show that something stored under no name, or an older
 * one, is theirs: that goes now. The transaction must hold the account's lock.
 */
record ErasureFilter(Erasures erasures, SqlConnection transaction, Scopes scopes, Run run) {
    Uni<Results> apply(Results results) {
        return erasedPosts(results.posts().stream().map(CollectedPost::post).toList())
                .chain(posts -> erasedComments(results.comments()).map(comments -> without(results, posts, comments)))
                .call(kept -> warnUnlessAllKept(results, kept));
    }

    private Uni<Set<Post>> erasedPosts(List<Post> posts) {
        return erasures.among(
                        transaction,
                        run.ref().accountId(),
                        posts,
                        post -> Person.of(post.source(), post.author().username()))
                .call(theirs -> erased().remember(theirs.stream().map(ErasureFilter::digestOf)))
                .call(this::removeStoredPosts)
                .chain(theirs -> erased().among(
                                posts.stream().filter(post -> mayBeTheirs(post.ref(), post.author())),
                                ErasureFilter::digestOf)
                        .map(known -> both(theirs, known)));
    }

    private Uni<Set<Comment>> erasedComments(List<Comment> comments) {
        return erasures.among(
                        transaction,
                        run.ref().accountId(),
                        comments,
                        each -> Person.of(each.post().source(), each.author().username()))
                .call(theirs -> erased().remember(theirs.stream().map(ErasureFilter::digestOf)))
                .call(this::removeStoredComments)
                .chain(theirs -> erased().among(
                                comments.stream().filter(each -> mayBeTheirs(each.post(), each.author())),
                                ErasureFilter::digestOf)
                        .map(known -> both(theirs, known)));
    }

    /** This locks other datasets after the account. In the rare deadlock, PostgreSQL has one of the two try again. */
    private Uni<Void> removeStoredPosts(Set<Post> theirs) {
        Sql same = Sql.of("""
                (source, post_id) IN (SELECT * FROM jsonb_to_recordset(?) AS (source text, id text))
                AND (source <> 'other' OR EXISTS (SELECT FROM listing WHERE mention_key = m.key AND scope_key = ?))""", Sql.json(theirs.stream().map(Post::ref).toList()), scopes.dataset());
        return theirs.isEmpty() ? Uni.createFrom().voidItem() : removal().ofPosts(same);
    }

    private Uni<Void> removeStoredComments(Set<Comment> theirs) {
        Sql same = Sql.of("""
                source <> 'other'
                AND (source, post_id, id) IN (SELECT post ->> 'source', post ->> 'id', id
                                              FROM jsonb_to_recordset(?) AS (post jsonb, id text))""", Sql.json(theirs));
        return theirs.isEmpty() ? Uni.createFrom().voidItem() : removal().ofComments(same);
    }

    private static Results without(Results results, Set<Post> posts, Set<Comment> comments) {
        Set<PostRef> gone = posts.stream().map(Post::ref).collect(Collectors.toSet());
        return Results.ofPosts(
                results.posts().stream()
                        .filter(each -> !gone.contains(each.post().ref()))
                        .toList(),
                results.comments().stream()
                        .filter(comment -> !gone.contains(comment.post()) && !comments.contains(comment))
                        .toList());
    }

    private Uni<Void> warnUnlessAllKept(Results all, Results kept) {
        boolean allKept = kept.posts().size() == all.posts().size()
                && kept.comments().size() == all.comments().size();
        return StoreWarnings.note(transaction, run, allKept ? Map.of() : Map.of(StoreWarnings.Kind.ERASED, ""));
    }

    /** A table's row that names somebody else is theirs, however much it is like an erased one. */
    private static boolean mayBeTheirs(PostRef post, Author author) {
        return post.source() != Source.OTHER || author.username() == null;
    }

    private static String digestOf(Post post) {
        return Erased.digestOf(post.ref(), post.text());
    }

    private static String digestOf(Comment comment) {
        return Erased.digestOfComment(comment.post(), comment.id(), comment.text());
    }

    private static <T> Set<T> both(Set<T> some, Set<T> more) {
        return Stream.concat(some.stream(), more.stream()).collect(Collectors.toSet());
    }

    private Erased erased() {
        return new Erased(transaction, scopes.account());
    }

    private Removal removal() {
        return new Removal(transaction, run.ref().accountId(), scopes.account());
    }
}
