package dev.earshot.datasets.upload;

import dev.earshot.kit.api.Reply;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import io.vertx.mutiny.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;

@Path("/v1/datasets/{datasetId}/imports")
public class ImportResource {
    private final Imports imports;

    ImportResource(Imports imports) {
        this.imports = imports;
    }

    /** Quarkus has written the parts to temporary files, and removes them afterwards. */
    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(202)
    public Uni<Reply<Object>> importParts(
            RoutingContext request, @RestPath String datasetId, @RestForm("file") List<FileUpload> parts) {
        return imports.start(
                request,
                datasetId,
                parts.stream()
                        .<IncomingFile>map(part -> new IncomingFile.OnDisk(part.fileName(), part.uploadedFile()))
                        .toList());
    }

    /** The body is no parameter, since Quarkus would read that into memory. */
    @POST
    @Consumes(MediaType.WILDCARD)
    @ResponseStatus(202)
    public Uni<Reply<Object>> importBody(RoutingContext request, @RestPath String datasetId) {
        return imports.start(
                request, datasetId, List.of(new IncomingFile.Body(HttpServerRequest.newInstance(request.request()))));
    }
}
