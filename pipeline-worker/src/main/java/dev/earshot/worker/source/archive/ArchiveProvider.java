package dev.earshot.worker.source.archive;

import dev.earshot.contracts.internal.ArchiveSearch;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.Provider;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Searches the posts that the account has imported. */
@Singleton
class ArchiveProvider implements Provider {
    private static final int PAGE_SIZE = 100;

    private final Peer datasetService;

    ArchiveProvider(Peers peers) {
        this.datasetService = peers.owner(RunOwner.DATASET);
    }

    @Override
    public String name() {
        return Source.ARCHIVE;
    }

    @Override
    public Optional<String> needs(String accountId, Source source) {
        boolean imported = search(accountId, new ArchiveSearch(source, null, null, null, null, null, null, null, 1))
                .hasSource();
        return imported ? Optional.empty() : Optional.of("needs imported " + source.wireName() + " posts");
    }

    @Override
    public PostPage posts(Query query, @Nullable String cursor) throws Refusal {
        Target target = query.target();
        if (target instanceof Target.Link) {
            throw Refusal.failed("Only its platform can tell where this link leads. Give the post's full address.");
        }
        String postId = target instanceof Target.SinglePost post ? post.id() : null;
        ArchiveSearch.Page page = search(
                query.accountId(),
                new ArchiveSearch(
                        query.source(),
                        postId == null ? query.words() : null,
                        postId,
                        target instanceof Target.Person person ? person.username() : null,
                        target instanceof Target.Community community ? "r/" + community.name() : null,
                        query.dateRange(),
                        query.language(),
                        cursor,
                        PAGE_SIZE));
        return new PostPage(page.posts(), page.next());
    }

    @Override
    public Optional<String> caveat(Query query) {
        boolean searchesComments = query.target() instanceof Target.SinglePost && query.words() != null;
        return searchesComments
                ? Optional.of("text had no effect on a post's address: the archive does not search comments.")
                : Optional.empty();
    }

    /** An imported post's comments are stored with its mention already. */
    @Override
    public Replies comments(Query query, Post post, int limit) {
        return Replies.of(List.of());
    }

    private ArchiveSearch.Page search(String accountId, ArchiveSearch search) {
        return Postponed.await(datasetService.post(accountId, ArchiveSearch.PATH, search, ArchiveSearch.Page.class));
    }
}
