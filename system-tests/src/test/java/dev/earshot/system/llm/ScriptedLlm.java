package dev.earshot.system.llm;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.extension.ResponseDefinitionTransformerV2;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import dev.earshot.contracts.Json;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A model server on loopback that plays a script, one step for each request, in the format of the path that it is asked at. */
public final class ScriptedLlm implements AutoCloseable {
    private final WireMockServer server = new WireMockServer(WireMockConfiguration.options()
            .bindAddress("127.0.0.1")
            .dynamicPort()
            .http2PlainDisabled(true)
            .extensions(new Player()));
    private final List<JsonNode> requests = new CopyOnWriteArrayList<>();
    private final List<Throwable> refusals = new CopyOnWriteArrayList<>();
    private volatile List<Step> script = List.of();
    private volatile List<JsonNode> results = List.of();

    /** Is given the tools' results so far, and gives a text, a {@link Wire.Call}, a list of those, or a whole HTTP answer. */
    @FunctionalInterface
    public interface Step {
        Object after(List<JsonNode> results);
    }

    public ScriptedLlm() {
        server.start();
        server.stubFor(WireMock.post(WireMock.anyUrl()).willReturn(WireMock.ok().withTransformers("player")));
    }

    public String url() {
        return "http://127.0.0.1:" + server.port();
    }

    /** The last step is repeated for as long as it is asked. */
    public void plays(Step... steps) {
        requests.clear();
        script = List.of(steps);
    }

    public List<JsonNode> requests() {
        return requests;
    }

    /** As the last request had them. */
    public List<JsonNode> results() {
        return results;
    }

    /** What a real provider would have refused, or the script could not go on from, since this was last asked. */
    public List<Throwable> takeRefusals() {
        List<Throwable> taken = List.copyOf(refusals);
        refusals.clear();
        return taken;
    }

    @Override
    public void close() {
        server.stop();
    }

    private final class Player implements ResponseDefinitionTransformerV2 {
        @Override
        public ResponseDefinition transform(ServeEvent event) {
            try {
                Wire wire = Arrays.stream(Wire.values())
                        .filter(each -> each.path.equals(event.getRequest().getUrl()))
                        .findFirst()
                        .orElseThrow();
                JsonNode request = Json.read(event.getRequest().getBodyAsString(), JsonNode.class);
                // A pattern's job asks for its wording, without tools.
                return request.has("tools") && !request.path("tools").isEmpty()
                        ? play(wire, request).build()
                        : WireMock.status(401).build();
            } catch (AssertionError | RuntimeException refusal) {
                refusals.add(refusal);
                return WireMock.badRequest().build();
            }
        }

        private ResponseDefinitionBuilder play(Wire wire, JsonNode request) {
            requests.add(request);
            results = wire.resultsIn(request).stream()
                    .map(result -> Json.read(result, JsonNode.class))
                    .toList();
            Object step =
                    script.get(Math.min(requests.size(), script.size()) - 1).after(results);
            if (step instanceof ResponseDefinitionBuilder whole) {
                return whole;
            }
            List<Wire.Call> calls = (step instanceof List<?> several ? several : List.of(step))
                    .stream()
                            .filter(Wire.Call.class::isInstance)
                            .map(Wire.Call.class::cast)
                            .toList();
            return WireMock.okJson(
                    wire.answer(step instanceof String text ? text : "", calls).toString());
        }

        @Override
        public String getName() {
            return "player";
        }

        @Override
        public boolean applyGlobally() {
            return false;
        }
    }
}
