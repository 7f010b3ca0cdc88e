package dev.earshot.datasets.archive;

import dev.earshot.contracts.internal.ArchiveSearch;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.datasets.mention.Mention;
import dev.earshot.datasets.mention.MentionFilters;
import dev.earshot.datasets.mention.Mentions;
import dev.earshot.datasets.mention.Selection;
import dev.earshot.datasets.search.Keywords;
import dev.earshot.kit.sql.Sql;
import dev.earshot.kit.text.Words;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Searches the posts that an account has imported. */
@Singleton
class Archive {
    private final Mentions mentions;
    private final Pool pool;

    Archive(Mentions mentions, Pool pool) {
        this.mentions = mentions;
        this.pool = pool;
    }

    Uni<ArchiveSearch.Page> search(String accountId, ArchiveSearch search) {
        return hasImported(accountId, search.source())
                .chain(has -> has
                        ? page(accountId, search)
                        : Uni.createFrom().item(new ArchiveSearch.Page(false, List.of(), null)));
    }

    private Uni<Boolean> hasImported(String accountId, Source source) {
        return Sql.of("""
                SELECT EXISTS (SELECT FROM mention
                               WHERE account_key = (SELECT key FROM scope WHERE owner_id = ?) AND source = ? AND imported)""", accountId, source).one(pool, row -> row.getBoolean(0));
    }

    private Uni<ArchiveSearch.Page> page(String accountId, ArchiveSearch search) {
        return mentions.page(
                        Selection.newest(
                                accountId, Set.of(), condition(accountId, search), search.cursor(), search.limit()),
                        0)
                .map(page ->
                        new ArchiveSearch.Page(true, page.map(Mention::post).items(), page.encodedNext()));
    }

    private static Sql condition(String accountId, ArchiveSearch search) {
        return Sql.allOf(List.of(
                Sql.of("m.imported AND m.source = ?", search.source()),
                when(search.words(), words -> Keywords.holdsStems(Words.of(words))),
                when(
                        search.postId(),
                        id -> MentionFilters.amongPosts(accountId, List.of(new PostRef(search.source(), id)))),
                when(search.username(), name -> Sql.of("lower(m.author ->> 'username') = lower(?)", name)),
                when(search.headline(), headline -> Sql.of("lower(m.author ->> 'headline') = lower(?)", headline)),
                when(search.dateRange(), range -> MentionFilters.postedIn(range, ZoneOffset.UTC)),
                when(search.language(), code -> Sql.of("m.language IS NULL OR m.language = ?", code))));
    }

    private static <T> Sql when(@Nullable T value, Function<T, Sql> condition) {
        return value == null ? Sql.TRUE : condition.apply(value);
    }
}
