package dev.earshot.datasets.upload;

import dev.earshot.datasets.run.AcceptedRunView;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.identity.Caller;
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
    public Uni<Reply<AcceptedRunView>> importParts(
            RoutingContext request, @RestPath String datasetId, @RestForm("file") List<FileUpload> parts) {
        return start(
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
    public Uni<Reply<AcceptedRunView>> importBody(RoutingContext request, @RestPath String datasetId) {
        return start(
                request, datasetId, List.of(new IncomingFile.Body(HttpServerRequest.newInstance(request.request()))));
    }

    private Uni<Reply<AcceptedRunView>> start(RoutingContext request, String datasetId, List<IncomingFile> files) {
        return imports.start(Caller.of(request), datasetId, Requests.query(request), files)
                .map(AcceptedRunView::of)
                .map(Reply::of);
    }
}
