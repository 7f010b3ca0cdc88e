package dev.earshot.datasets.mention;

import dev.earshot.datasets.search.Searches;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/v1/mentions")
public class MentionResource {

    private final Containers datasets;
    private final Mentions mentions;

    private final Searches searches;

    MentionResource(Containers datasets, Mentions mentions, Searches searches) {
        this.searches = searches;
        this.datasets = datasets;
        this.mentions = mentions;
    }

    @POST
    public Uni<PageReply<MentionView>> list(RoutingContext request, byte[] body) {
        Caller caller = Caller.of(request);
        MentionRequest wanted = MentionRequest.read(caller.accountId(), Input.body(body));
        return datasets.requireOwned(caller, wanted.selection().scope().datasetIds())
                .chain(() -> searches.narrow(wanted.selection(), wanted.query()))
                .chain(selection -> mentions.page(selection, wanted.commentsEach()))
                .map(page -> PageReply.of(page.map(mention -> MentionView.of(mention, wanted.includeComments()))));
    }
}
