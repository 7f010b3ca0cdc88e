package dev.earshot.gateway.routing;

import java.util.List;

/** A service behind the gateway, and the first segments under {@code /v1} that it serves. */
record Upstream(String name, String url, List<String> resources) {
    boolean serves(String path) {
        return resources.stream()
                .map("/v1/"::concat)
                .anyMatch(root -> path.equals(root) || path.startsWith(root + "/"));
    }
}
