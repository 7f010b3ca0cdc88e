package dev.earshot.gateway.status;

import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Reply;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Collectors;

@Path("/status")
public class StatusResource {
    private final Readiness readiness;

    public record StatusView(List<String> ready) {}

    StatusResource(Readiness readiness) {
        this.readiness = readiness;
    }

    @GET
    public Uni<Reply<StatusView>> status() {
        return readiness.verdicts().map(StatusResource::allReady).map(Reply::of);
    }

    private static StatusView allReady(List<Readiness.Verdict> verdicts) {
        String problems = verdicts.stream()
                .filter(verdict -> verdict.problem() != null)
                .map(verdict -> verdict.service() + " (" + verdict.problem() + ")")
                .collect(Collectors.joining(", "));
        if (!problems.isEmpty()) {
            throw new ApiException(ApiException.UNAVAILABLE, "service_unavailable", "Not ready: " + problems + ".");
        }
        return new StatusView(verdicts.stream().map(Readiness.Verdict::service).toList());
    }
}
