package dev.earshot.datasets.dataset;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.PageReply;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.api.Requests;
import dev.earshot.kit.container.Container;
import dev.earshot.kit.container.Containers;
import dev.earshot.kit.container.CreatedContainerView;
import dev.earshot.kit.idempotency.Idempotency;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/v1/datasets")
public class DatasetResource {
    private final Containers datasets;
    private final Idempotency idempotency;
    private final String publicUrl;

    DatasetResource(
            Containers datasets,
            Idempotency idempotency,
            @ConfigProperty(name = "earshot.public-url") String publicUrl) {
        this.datasets = datasets;
        this.idempotency = idempotency;
        this.publicUrl = publicUrl;
    }

    @POST
    @ResponseStatus(201)
    public Uni<Reply<Object>> create(RoutingContext request, byte[] body) {
        return idempotency.once(
                request,
                body,
                receipt -> datasets.create(Caller.of(request), Input.body(body), receipt),
                CreatedContainerView::of);
    }

    @GET
    public Uni<PageReply<DatasetView>> list(RoutingContext request) {
        return datasets.list(Caller.of(request), Requests.query(request))
                .map(page -> PageReply.of(page.map(this::view)));
    }

    @GET
    @Path("/{id}")
    public Uni<Reply<DatasetView>> get(RoutingContext request, @RestPath String id) {
        return datasets.owned(Caller.of(request), id).map(this::view).map(Reply::of);
    }

    @PATCH
    @Path("/{id}")
    public Uni<Reply<DatasetView>> update(RoutingContext request, @RestPath String id, byte[] body) {
        return datasets.update(Caller.of(request), id, Input.body(body))
                .map(this::view)
                .map(Reply::of);
    }

    @DELETE
    @Path("/{id}")
    public Uni<Void> delete(RoutingContext request, @RestPath String id) {
        return datasets.delete(Caller.of(request), id);
    }

    private DatasetView view(Container dataset) {
        return DatasetView.of(dataset, publicUrl);
    }
}
