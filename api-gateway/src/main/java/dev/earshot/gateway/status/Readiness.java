package dev.earshot.gateway.status;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.kit.peer.Peer;
import dev.earshot.kit.peer.Peers;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.HttpResponse;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks every service, this one too, whether it is ready. */
@Singleton
class Readiness {
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    /** {@code /status} needs no key, so however often it is called, the services are asked only this often. */
    private static final Duration KEPT_FOR = Duration.ofMillis(200);

    private final WebClient client;
    private final Uni<List<Verdict>> verdicts;

    /** The problem is null when the service is ready. */
    record Verdict(String service, @Nullable String problem) {}

    Readiness(Vertx vertx, Peers peers) {
        this.client = WebClient.create(vertx, new WebClientOptions().setConnectTimeout((int) TIMEOUT.toMillis()));
        List<Uni<Verdict>> probes = peers.all().stream().flatMap(this::probesOf).toList();
        this.verdicts = Uni.join().all(probes).andFailFast().memoize().forFixedDuration(KEPT_FOR);
    }

    Uni<List<Verdict>> verdicts() {
        return verdicts;
    }

    private Stream<Uni<Verdict>> probesOf(Peer service) {
        return IntStream.range(0, service.copies().size())
                .mapToObj(n -> probe(
                        service.name() + (n == 0 ? "" : "-" + (n + 1)),
                        service.copies().get(n)));
    }

    private Uni<Verdict> probe(String service, String url) {
        return Uni.createFrom()
                .deferred(() -> client.getAbs(url + "/q/health/ready")
                        .timeout(TIMEOUT.toMillis())
                        .send())
                .map(answer -> new Verdict(service, answer.statusCode() == 200 ? null : problemIn(answer)))
                .onFailure()
                .recoverWithItem(new Verdict(service, "not answering"));
    }

    /** Says which server is missing, without the addresses that the checks' own words may hold. */
    private static String problemIn(HttpResponse<Buffer> answer) {
        Set<String> missing = new LinkedHashSet<>();
        for (JsonNode check : Json.read(answer.bodyAsString(), JsonNode.class).path("checks")) {
            if (!check.path("status").asText().equals("UP")) {
                missing.add(check.path("name").asText().contains("Messaging") ? "kafka" : "postgres");
            }
        }
        return "waiting for " + String.join(" and ", missing);
    }
}
