package dev.earshot.datasets.mention;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/v1/mentions")
public class MentionResource {
    private final MentionPages pages;

    MentionResource(MentionPages pages) {
        this.pages = pages;
    }

    @POST
    public Uni<PageReply<MentionView>> list(RoutingContext request, byte[] body) {
        Caller caller = Caller.of(request);
        MentionRequest wanted = MentionRequest.read(caller.accountId(), Input.body(body));
        return pages.page(caller, wanted)
                .map(page -> PageReply.of(page.map(mention -> MentionView.of(mention, wanted.includeComments()))));
    }
}
