package dev.earshot.worker.enrich;

import dev.earshot.contracts.internal.StoredPosts;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import dev.earshot.worker.job.Postponed;
import dev.earshot.worker.job.RunChannel;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Consumer;

/** Reads the posts that a run's dataset holds. */
@Singleton
public class DatasetPosts {

    private static final int SAMPLE_PAGE = 500;

    private final Peer datasetService;

    DatasetPosts(Peers peers) {
        this.datasetService = peers.owner(RunOwner.DATASET);
    }

    /** Deleting the dataset ends the run too, so its job is put off until it learns that. */
    public StoredPosts.Page page(RunChannel run, StoredPosts query) {
        RunRef ref = run.ref();
        return Postponed.await(datasetService
                .post(ref.accountId(), StoredPosts.path(ref.containerId()), query, StoredPosts.Page.class)
                .onFailure(ApiException::isNotFound)
                .transform(deleted -> new Postponed(Duration.ZERO, "its dataset is gone")));
    }

    /** About this many posts, taken evenly; all of them when there are no more. */
    public void sample(RunChannel run, int size, Consumer<CollectedPost> reader) {
        String cursor = null;
        do {
            run.requireWanted();
            StoredPosts.Page page = page(run, new StoredPosts(size, cursor, SAMPLE_PAGE));
            page.posts().forEach(reader);
            cursor = page.next();
        } while (cursor != null);
    }
}
