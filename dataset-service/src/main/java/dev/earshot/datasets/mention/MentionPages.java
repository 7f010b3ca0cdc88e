package dev.earshot.datasets.mention;

import dev.earshot.datasets.search.Searches;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Answers a request for a page of mentions. */
@Singleton
class MentionPages {
    private final Containers datasets;
    private final Mentions mentions;
    private final Searches searches;

    MentionPages(Containers datasets, Mentions mentions, Searches searches) {
        this.datasets = datasets;
        this.mentions = mentions;
        this.searches = searches;
    }

    Uni<Page<Mention>> page(Caller caller, MentionRequest wanted) {
        return datasets.requireOwned(caller, wanted.selection().scope().datasetIds())
                .chain(() -> searches.narrow(wanted.selection(), wanted.query()))
                .chain(selection -> mentions.page(selection, wanted.commentsEach()))
                .map(page -> page.map(mention ->
                        wanted.maxTextLength().map(mention::shortened).orElse(mention)));
    }
}
