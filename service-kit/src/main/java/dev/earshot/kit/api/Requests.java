package dev.earshot.kit.api;

import io.vertx.ext.web.RoutingContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a resource reads from a request besides its body. */
public final class Requests {
    private Requests() {}

    public static Input query(RoutingContext request) {
        Map<String, List<String>> parameters = new HashMap<>();
        request.queryParams().names().forEach(name -> parameters.put(name, request.queryParam(name)));
        return Input.query(parameters);
    }
}
