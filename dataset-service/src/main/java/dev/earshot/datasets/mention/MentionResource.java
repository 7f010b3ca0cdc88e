package dev.earshot.datasets.mention;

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

    MentionResource(Containers datasets, Mentions mentions) {
        this.datasets = datasets;
        this.mentions = mentions;
    }

    @POST
    public Uni<PageReply<MentionView>> list(RoutingContext request, byte[] body) {
        Caller caller = Caller.of(request);
        MentionRequest wanted = MentionRequest.read(caller.accountId(), Input.body(body));
        return datasets.requireOwned(caller, wanted.selection().scope().datasetIds())
                .chain(() -> mentions.page(wanted.selection(), wanted.commentsEach()))
                .map(page -> PageReply.of(page.map(mention -> MentionView.of(mention, wanted.includeComments()))));
    }
}
