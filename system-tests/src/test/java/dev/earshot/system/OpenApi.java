package dev.earshot.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import dev.earshot.contracts.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Holds the services to the OpenAPI document, which is written by hand and could otherwise drift. */
final class OpenApi {
    private static final String NAME = "urn:earshot:openapi";
    static final JsonNode DOCUMENT = read(Path.of("../api-gateway/src/main/resources/openapi.yaml"));
    private static final String TEXT = DOCUMENT.toString();
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(
            SpecVersion.VersionFlag.V202012,
            factory -> factory.schemaLoaders(loaders -> loaders.schemas(Map.of(NAME, TEXT))));
    private static final Map<String, JsonSchema> COMPILED = new ConcurrentHashMap<>();

    private OpenApi() {}

    /** A call that the document does not describe must be refused. */
    static void check(String method, String pathAndQuery, int status, String body) {
        Optional<String> operation = operationOf(method, pathAndQuery.split("\\?")[0]);
        if (operation.isEmpty()) {
            assertThat(status)
                    .as("%s %s is not documented", method, pathAndQuery)
                    .isGreaterThanOrEqualTo(400);
            return;
        }
        String response = operation.get() + "/responses/" + status;
        if (status >= 400 && DOCUMENT.at(response).isMissingNode()) {
            response = operation.get() + "/responses/default";
        }
        assertThat(DOCUMENT.at(response).isObject())
                .as("%s is documented", response)
                .isTrue();
        String resolved = DOCUMENT.at(response).path("$ref").asText("#" + response);
        boolean isFile = DOCUMENT.at(resolved.substring(1) + "/content").has("text/csv");
        if (!body.isEmpty() && !isFile) {
            JsonSchema schema = COMPILED.computeIfAbsent(
                    resolved,
                    pointer ->
                            SCHEMAS.getSchema(SchemaLocation.of(NAME + pointer + "/content/application~1json/schema")));
            assertThat(schema.validate(Json.read(body, JsonNode.class)))
                    .as("%s %s fits its schema", method, pathAndQuery)
                    .isEmpty();
        }
    }

    private static JsonNode read(Path file) {
        try {
            return new YAMLMapper().readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> operationOf(String method, String path) {
        return DOCUMENT.path("paths")
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(template -> path.matches(template.replaceAll("\\{\\w+}", "[^/]+")))
                .map(template -> "/paths/" + template.replace("/", "~1") + "/" + method.toLowerCase(Locale.ROOT))
                .filter(pointer -> DOCUMENT.at(pointer).isObject())
                .findFirst();
    }
}
