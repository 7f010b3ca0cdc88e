package dev.earshot.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GatewayIT {
    private final Api api = Api.newAccount();

    @Test
    void statusAndTheReferenceNeedNoKey() {
        var anyone = new Api(null, Map.of());

        assertThat(Api.column(anyone.get("/status").data().path("ready"), ""))
                .containsExactly(
                        "api-gateway", "dataset-service", "audience-service", "research-service", "pipeline-worker");
        assertThat(anyone.request().get("/docs").asString()).contains("<title>Earshot API</title>");
        assertThat(anyone.request()
                        .get("/webjars/swagger-ui/swagger-ui-bundle.js")
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void everyDocumentedRouteExists() {
        var both = new Api(
                null,
                Map.of(
                        "x-api-key",
                        api.headers().get("x-api-key"),
                        "x-admin-token",
                        Earshot.stack().adminToken()));
        List<String> unknown = new ArrayList<>();
        for (var path : OpenApi.DOCUMENT.path("paths").properties()) {
            for (String method : List.of("get", "post", "patch", "delete")) {
                if (path.getValue().has(method)) {
                    Answer answer = both.send(
                            method.toUpperCase(Locale.ROOT), path.getKey().replaceAll("\\{\\w+}", "x"), "{}");
                    if (answer.status() >= 400
                            && Set.of("not_found", "method_not_allowed")
                                    .contains(answer.body().path("error_code").asText())) {
                        unknown.add(method + " " + path.getKey());
                    }
                }
            }
        }
        assertThat(OpenApi.DOCUMENT.path("paths")).hasSizeGreaterThan(15);
        assertThat(unknown).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/nothing",
                "/v1/nothing",
                "/v1/datasets/a/b",
                "/q/metrics",
                "/q/health",
                "/internal/v1/holds",
                "/docs/nothing",
                "/admin;x/v1/accounts",
                "/v1/datasets/%2e%2e/%2e%2e/internal/v1/runs/x"
            })
    void whatIsNoRouteIsNotFound(String path) {
        api.get(path).refused(404, "not_found");
    }

    @Test
    void aWrongMethodHasTheEnvelope() {
        api.get("/v1/mentions").refused(405, "method_not_allowed");
        api.delete("/v1/me").refused(405, "method_not_allowed");
    }

    @Test
    void anIdThatCouldNotBeStoredIsNotFound() {
        api.get("/v1/datasets/%00").refused(404, "dataset_not_found");
        api.get("/v1/datasets/" + api.newDataset() + "/runs/%00").refused(404, "dataset_run_not_found");
        Api.admin().delete("/admin/v1/keys/%00").refused(404, "key_not_found");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/datasets/%zz", "/v1/datasets?cursor=%zz", "/v1/datasets/{id}"})
    void aBrokenEscapeHasTheEnvelope(String target) throws IOException {
        assertThat(raw("GET " + target + " HTTP/1.1", ""))
                .startsWith("HTTP/1.1 400")
                .contains("\"bad_request\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"name\":", "[]", "\"text\"", "{} {}", "\u0000\u0001", "{\"name\": 1e99999999999}x"})
    void aBodyThatIsNoJsonObjectIsInvalid(String body) {
        api.call("POST", "/v1/datasets", api.request().body(body.getBytes(StandardCharsets.UTF_8)))
                .invalidAt("body");
    }

    @Test
    void aBodyIsJsonWhateverItIsLabelled() {
        var asCurlSendsIt =
                api.request().contentType("application/x-www-form-urlencoded").body("{\"name\": \"a&b=100%\"}");
        assertThat(api.call("POST", "/v1/datasets", asCurlSendsIt)
                        .data(201)
                        .path("name")
                        .asText())
                .isEqualTo("a&b=100%");

        var toTheGatewayItself = Api.admin()
                .request()
                .contentType("application/x-www-form-urlencoded")
                .body("{\"name\": \"100%\"}");
        assertThat(api.call("POST", "/admin/v1/accounts", toTheGatewayItself).status())
                .isEqualTo(201);
    }

    @Test
    void bodiesPastTheirLimitsAreRefused() throws IOException {
        byte[] large = new byte[(1 << 20) + 1];

        api.call("POST", "/v1/datasets", api.request().body("[".repeat(101) + "]".repeat(101)))
                .invalidAt("body");
        api.call("POST", "/v1/datasets", api.request().body(large)).refused(413, "payload_too_large");
        api.call("POST", "/v1/mentions", api.request().body(new ByteArrayInputStream(large)))
                .refused(413, "payload_too_large");
        assertThat(raw("POST /v1/datasets/x/imports HTTP/1.1", "Content-Length: 2147483649\r\n"))
                .startsWith("HTTP/1.1 413")
                .contains("2 GiB");
    }

    @Test
    void theGatewaysOwnRoutesCountAChunkedBodyToo() {
        Api admin = Api.admin();
        byte[] small = "{\"name\": \"Chunked\"}".getBytes(StandardCharsets.UTF_8);

        admin.call("POST", "/admin/v1/accounts", admin.request().body(new ByteArrayInputStream(new byte[4 << 20])))
                .refused(413, "payload_too_large");
        assertThat(admin.call("POST", "/admin/v1/accounts", admin.request().body(new ByteArrayInputStream(small)))
                        .status())
                .isEqualTo(201);
    }

    @Test
    void everyAnswerNamesItsRequest() {
        assertThat(api.with("X-Request-Id", "mine.1")
                        .get("/v1/datasets")
                        .response()
                        .header("X-Request-Id"))
                .isEqualTo("mine.1");
        assertThat(api.with("X-Request-Id", "a b").get("/nothing").response().header("X-Request-Id"))
                .hasSize(36);
    }

    /** For what an HTTP library refuses to send. */
    private String raw(String requestLine, String headers) throws IOException {
        try (var socket = new Socket("127.0.0.1", Earshot.stack().port())) {
            socket.setSoTimeout(30_000);
            String head = "%s\r\nHost: localhost\r\nConnection: close\r\nx-api-key: %s\r\n%s\r\n"
                    .formatted(requestLine, api.headers().get("x-api-key"), headers);
            socket.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
            var answer = new StringBuilder();
            for (int next = 0; next >= 0 && next != '}'; ) {
                next = socket.getInputStream().read();
                answer.append((char) next);
            }
            return answer.toString();
        }
    }
}
