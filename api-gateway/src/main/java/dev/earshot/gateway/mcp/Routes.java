package dev.earshot.gateway.mcp;

import dev.earshot.gateway.docs.ApiDocument;
import dev.earshot.gateway.routing.Patience;
import dev.earshot.kit.peer.Peers;
import jakarta.inject.Singleton;

/** Finds a route by its {@code operationId} in the OpenAPI document. */
@Singleton
class Routes {
    private final ApiDocument api;
    private final Peers peers;

    Routes(ApiDocument api, Peers peers) {
        this.api = api;
        this.peers = peers;
    }

    Route named(String operationId) {
        ApiDocument.Operation operation = api.operation(operationId);
        return new Route(
                operation, peers.serving(operation.path()).orElseThrow().within(Patience.forPath(operation.path())));
    }
}
