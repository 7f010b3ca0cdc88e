package dev.earshot.kit.peer;

import dev.earshot.contracts.run.RunOwner;
import dev.earshot.kit.identity.Identities;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The other services, at the addresses that the operator or the launcher gave. */
@Singleton
public class Peers {
    /** A call that waits for a run keeps its connection for up to a minute. */
    public static final int CONNECTIONS_EACH = 1024;

    private static final Pattern RESOURCE = Pattern.compile("/v1/(\\w+)([/?].*)?");

    private final Peer gateway;
    private final Peer datasetService;
    private final Peer audienceService;
    private final Peer researchService;
    private final Peer workers;

    Peers(
            Vertx vertx,
            Identities identities,
            @ConfigProperty(name = "earshot.gateway-internal-url") String gatewayUrl,
            @ConfigProperty(name = "earshot.dataset-service-url") String datasetUrl,
            @ConfigProperty(name = "earshot.audience-service-url") String audienceUrl,
            @ConfigProperty(name = "earshot.research-service-url") String researchUrl,
            @ConfigProperty(name = "earshot.worker-urls") List<String> workerUrls) {
        WebClient client = WebClient.create(
                vertx, new WebClientOptions().setMaxPoolSize(CONNECTIONS_EACH).setConnectTimeout(3000));
        this.gateway = new Peer("api-gateway", List.of(gatewayUrl), client, identities);
        this.datasetService = new Peer("dataset-service", List.of(datasetUrl), client, identities);
        this.audienceService = new Peer("audience-service", List.of(audienceUrl), client, identities);
        this.researchService = new Peer("research-service", List.of(researchUrl), client, identities);
        this.workers = new Peer("pipeline-worker", workerUrls, client, identities);
    }

    /** Any of them, since they share one queue. */
    public Peer workers() {
        return workers;
    }

    public Peer gateway() {
        return gateway;
    }

    public Peer research() {
        return researchService;
    }

    public List<Peer> all() {
        return List.of(gateway, datasetService, audienceService, researchService, workers);
    }

    /** The service behind the gateway that has this public route, if one has. */
    public Optional<Peer> serving(String path) {
        Matcher resource = RESOURCE.matcher(path);
        return switch (resource.matches() ? resource.group(1) : "") {
            case "datasets", "mentions", "pattern_detections", "patterns", "erasures" -> Optional.of(datasetService);
            case "audience_datasets", "audience_profiles" -> Optional.of(audienceService);
            case "ask", "chats", "research_previews" -> Optional.of(researchService);
            case "sources" -> Optional.of(workers);
            default -> Optional.empty();
        };
    }

    public Peer owner(RunOwner owner) {
        return switch (owner) {
            case DATASET -> datasetService;
            case AUDIENCE -> audienceService;
        };
    }
}
