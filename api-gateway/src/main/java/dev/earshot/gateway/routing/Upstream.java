package dev.earshot.gateway.routing;

import java.util.List;

/**
 * A service behind the gateway.
 *
 * @param urls its copies, of which the first that takes a connection is used
 * @param resources the first segments under {@code /v1} that it serves
 */
record Upstream(String name, List<String> urls, List<String> resources) {
    boolean serves(String path) {
        return resources.stream()
                .map("/v1/"::concat)
                .anyMatch(root -> path.equals(root) || path.startsWith(root + "/"));
    }
}
