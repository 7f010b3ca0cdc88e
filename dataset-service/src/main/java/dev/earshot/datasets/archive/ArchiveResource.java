package dev.earshot.datasets.archive;

import dev.earshot.contracts.internal.ArchiveSearch;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Where a worker's {@code archive} provider searches. */
@Path(ArchiveSearch.PATH)
public class ArchiveResource {
    private final Archive archive;

    ArchiveResource(Archive archive) {
        this.archive = archive;
    }

    @POST
    public Uni<ArchiveSearch.Page> search(RoutingContext request, ArchiveSearch search) {
        return archive.search(Caller.of(request).accountId(), search);
    }
}
