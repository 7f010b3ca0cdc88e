package dev.earshot.datasets.mention;

import dev.earshot.contracts.internal.FoundPosts;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.paging.Page;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Where research-service searches. */
@Path(FoundPosts.PATH)
public class FoundPostsResource {
    private final MentionPages pages;

    FoundPostsResource(MentionPages pages) {
        this.pages = pages;
    }

    @POST
    public Uni<FoundPosts> find(RoutingContext request, byte[] body) {
        Caller caller = Caller.of(request);
        return pages.page(caller, MentionRequest.read(caller.accountId(), Input.body(body)))
                .map(FoundPostsResource::found);
    }

    private static FoundPosts found(Page<Mention> page) {
        return new FoundPosts(
                page.map(mention -> new CollectedPost(
                                mention.post().withoutMedia(), mention.analyses(), mention.perception(), null))
                        .items(),
                page.items().stream()
                        .flatMap(mention -> mention.comments().stream())
                        .toList(),
                page.items().stream()
                        .flatMap(mention -> mention.datasets().stream().limit(1))
                        .map(Mention.DatasetRef::id)
                        .toList(),
                page.encodedNext());
    }
}
