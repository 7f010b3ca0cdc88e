package dev.earshot.datasets.upload;

import dev.earshot.contracts.internal.UploadChunk;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;

/** Where a worker reads an import's files. */
@Path("/internal/v1/uploads/{runId}/{file}/{chunk}")
public class UploadChunkResource {
    private final Uploads uploads;

    UploadChunkResource(Uploads uploads) {
        this.uploads = uploads;
    }

    @GET
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    public Uni<byte[]> read(RoutingContext request, @RestPath String runId, @RestPath int file, @RestPath int chunk) {
        return uploads.read(Caller.of(request).accountId(), new UploadChunk(runId, file, chunk));
    }
}
