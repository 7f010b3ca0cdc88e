package dev.earshot.worker.source.archive;

import dev.earshot.contracts.internal.ArchiveSearch;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.PlatformProvider;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Searches the posts that the account has imported. */
@Singleton
class ArchiveProvider implements PlatformProvider {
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
    public List<String> needs(String accountId, Source source) {
        boolean imported = search(accountId, new ArchiveSearch(source, null, null, null, null, null, null, null, 1))
                .hasSource();
        return imported ? List.of() : List.of("imported " + source.wireName() + " posts");
    }

    @Override
    public List<String> queriesFor(String prompt) {
        return List.of(prompt.strip());
    }

    @Override
    public PostPage posts(PageRequest request) throws Refusal {
        Query query = request.query();
        Target target = query.target();
        if (target != null && !isInArchive(target)) {
            throw Refusal.failed(
                    "The archive finds words, a hashtag, a person, a subreddit or a post's full address. Only its platform can tell what this address holds.");
        }
        String postId = target instanceof Target.SinglePost post ? post.id() : null;
        ArchiveSearch.Page page = search(
                query.accountId(),
                new ArchiveSearch(
                        query.source(),
                        target instanceof Target.Hashtag hashtag
                                ? hashtag.tag()
                                : postId == null ? query.words() : null,
                        postId,
                        target instanceof Target.Person person ? person.username() : null,
                        target instanceof Target.Community community ? "r/" + community.name() : null,
                        query.dateRange(),
                        query.language(),
                        request.cursor(),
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
    public Replies comments(ThreadRequest request) {
        return Replies.NONE;
    }

    private static boolean isInArchive(Target target) {
        return target instanceof Target.SinglePost
                || target instanceof Target.Person
                || target instanceof Target.Hashtag
                || (target instanceof Target.Community && target.source() == Source.REDDIT);
    }

    private ArchiveSearch.Page search(String accountId, ArchiveSearch search) {
        return Postponed.await(datasetService.post(accountId, ArchiveSearch.PATH, search, ArchiveSearch.Page.class));
    }
}
