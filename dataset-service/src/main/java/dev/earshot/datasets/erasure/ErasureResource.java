package dev.earshot.datasets.erasure;

import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.api.Reply;
import dev.earshot.kit.idempotency.Idempotency;
import dev.earshot.kit.idempotency.Receipt;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/erasures")
public class ErasureResource {
    private final ErasureRequests requests;
    private final Idempotency idempotency;

    /** It does not repeat the username, which a kept answer would then hold. */
    public record ErasureView(Source source, Instant createdAt) {}

    ErasureResource(ErasureRequests requests, Idempotency idempotency) {
        this.requests = requests;
        this.idempotency = idempotency;
    }

    @POST
    @ResponseStatus(202)
    public Uni<Reply<Object>> erase(RoutingContext request, byte[] body) {
        return idempotency.once(
                request,
                body,
                (Receipt<Event.PersonErased> receipt) -> requests.accept(Caller.of(request), Input.body(body), receipt),
                erased -> new ErasureView(erased.source(), erased.erasedAt()));
    }
}
