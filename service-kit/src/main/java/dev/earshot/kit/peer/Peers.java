package dev.earshot.kit.peer;

import dev.earshot.contracts.run.RunOwner;
import dev.earshot.kit.identity.Identities;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The other services, at the addresses that the operator or the launcher gave. */
@Singleton
public class Peers {
    private final Peer gateway;
    private final Peer datasetService;
    private final Peer audienceService;
    private final Peer workers;

    Peers(
            Vertx vertx,
            Identities identities,
            @ConfigProperty(name = "earshot.gateway-internal-url") String gatewayUrl,
            @ConfigProperty(name = "earshot.dataset-service-url") String datasetUrl,
            @ConfigProperty(name = "earshot.audience-service-url") String audienceUrl,
            @ConfigProperty(name = "earshot.worker-urls") List<String> workerUrls) {
        WebClient client = WebClient.create(
                vertx, new WebClientOptions().setMaxPoolSize(32).setConnectTimeout(3000));
        this.gateway = new Peer("api-gateway", List.of(gatewayUrl), client, identities);
        this.datasetService = new Peer("dataset-service", List.of(datasetUrl), client, identities);
        this.audienceService = new Peer("audience-service", List.of(audienceUrl), client, identities);
        this.workers = new Peer("pipeline-worker", workerUrls, client, identities);
    }

    /** Any of them, since they share one queue. */
    public Peer workers() {
        return workers;
    }

    public Peer gateway() {
        return gateway;
    }

    public Peer owner(RunOwner owner) {
        return switch (owner) {
            case DATASET -> datasetService;
            case AUDIENCE -> audienceService;
        };
    }
}
