package dev.earshot.kit.peer;

import dev.earshot.contracts.run.RunOwner;
import dev.earshot.kit.identity.Identities;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The other services, at the addresses that the operator or the launcher gave. */
@Singleton
public class Peers {
    private final Peer gateway;
    private final Peer datasetService;
    private final Peer audienceService;

    Peers(
            Vertx vertx,
            Identities identities,
            @ConfigProperty(name = "earshot.gateway-internal-url") String gatewayUrl,
            @ConfigProperty(name = "earshot.dataset-service-url") String datasetUrl,
            @ConfigProperty(name = "earshot.audience-service-url") String audienceUrl) {
        WebClient client = WebClient.create(
                vertx, new WebClientOptions().setMaxPoolSize(32).setConnectTimeout(3000));
        this.gateway = new Peer("api-gateway", gatewayUrl, client, identities);
        this.datasetService = new Peer("dataset-service", datasetUrl, client, identities);
        this.audienceService = new Peer("audience-service", audienceUrl, client, identities);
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
