package dev.earshot.system.cluster;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;

/**
 * What the deployment files say: each container's environment, and the names and ports under which they find each other.
 *
 * @param names for each host name, the container behind it and its ports
 */
public record Layout(Map<String, Container> containers, Map<String, Name> names) {
    static final Path HOME = Path.of(System.getProperty("earshot.home", "..")).toAbsolutePath();

    private static final YAMLMapper YAML = new YAMLMapper();
    private static final Pattern COMPOSE_VARIABLE = Pattern.compile("\\$\\{(\\w+)(?::-([^}]*)|:\\?[^}]*)}");
    private static final Pattern KUBERNETES_VARIABLE = Pattern.compile("\\$\\((\\w+)\\)");

    record Container(Map<String, String> environment, int copies) {}

    record Name(String container, List<Integer> ports) {}

    /** As {@code docker compose up} with the secrets and these settings in {@code .env}. */
    public static Layout ofCompose(Map<String, String> settings) throws IOException {
        Map<String, String> dotEnv = newSecrets();
        dotEnv.putAll(settings);
        // Unlike Jackson, SnakeYAML resolves anchors.
        Object file = new Yaml().load(Files.readString(HOME.resolve("docker-compose.yml")));
        Map<String, Container> containers = new TreeMap<>();
        Map<String, Name> names = new TreeMap<>();
        YAML.valueToTree(file).path("services").forEachEntry((name, service) -> {
            Map<String, String> environment = new HashMap<>(service.has("env_file") ? dotEnv : Map.of());
            service.path("environment")
                    .forEachEntry((variable, value) -> environment.put(
                            variable,
                            COMPOSE_VARIABLE
                                    .matcher(value.asText())
                                    .replaceAll(use -> dotEnv.getOrDefault(use.group(1), use.group(2)))));
            containers.put(name, new Container(environment, 1));
            names.put(name, new Name(name, portsOf(name, environment)));
        });
        return new Layout(containers, names);
    }

    /** As {@code kubectl apply -k deploy}, with the settings added to the ConfigMap and the credentials in their Secret. */
    public static Layout ofKubernetes(Map<String, String> settings, Map<String, String> credentials)
            throws IOException {
        Map<String, String> configMap = envFile(Files.readString(HOME.resolve("deploy/services/settings.env")));
        configMap.putAll(settings);
        var sources = Map.of(
                "configMapRef/earshot",
                configMap,
                "secretRef/earshot",
                newSecrets(),
                "secretRef/earshot-credentials",
                credentials);
        Map<String, Container> containers = new TreeMap<>();
        Map<String, Name> names = new TreeMap<>();
        List<JsonNode> manifests = manifests();
        for (JsonNode manifest : manifests) {
            String name = manifest.at("/metadata/name").asText();
            JsonNode container = manifest.at("/spec/template/spec/containers/0");
            if (container.isObject()) {
                containers.put(name, new Container(environmentOf(container, sources), copiesOf(name, manifests)));
            } else if (manifest.path("kind").asText().equals("Service")) {
                List<Integer> ports = manifest.at("/spec/ports")
                        .valueStream()
                        .map(port -> port.path("port").intValue())
                        .toList();
                names.put(
                        name,
                        new Name(
                                manifest.at("/spec/selector/app.kubernetes.io~1name")
                                        .asText(),
                                ports));
            }
        }
        return new Layout(containers, names);
    }

    Map<String, String> environmentOf(String container) {
        return containers.get(container).environment();
    }

    private static List<Integer> portsOf(String name, Map<String, String> environment) {
        return switch (name) {
            case "postgres" -> List.of(5432);
            case "kafka" -> List.of(9092);
            default ->
                Stream.of("QUARKUS_HTTP_PORT", "QUARKUS_MANAGEMENT_PORT")
                        .filter(environment::containsKey)
                        .map(variable -> Integer.valueOf(environment.get(variable)))
                        .toList();
        };
    }

    private static Map<String, String> environmentOf(JsonNode container, Map<String, Map<String, String>> sources) {
        Map<String, String> environment = new HashMap<>();
        container
                .path("envFrom")
                .forEach(source -> source.forEachEntry((kind, reference) -> environment.putAll(
                        sources.get(kind + "/" + reference.path("name").asText()))));
        for (JsonNode variable : container.path("env")) {
            JsonNode secret = variable.at("/valueFrom/secretKeyRef");
            environment.put(
                    variable.path("name").asText(),
                    secret.isObject()
                            ? sources.get("secretRef/" + secret.path("name").asText())
                                    .get(secret.path("key").asText())
                            : KUBERNETES_VARIABLE
                                    .matcher(variable.path("value").asText())
                                    .replaceAll(use -> environment.get(use.group(1))));
        }
        return environment;
    }

    private static int copiesOf(String name, List<JsonNode> manifests) {
        return manifests.stream()
                .filter(manifest -> manifest.at("/metadata/name").asText().equals(name))
                .mapToInt(manifest -> manifest.at("/spec/replicas").intValue()
                        + manifest.at("/spec/minReplicas").intValue())
                .sum();
    }

    private static List<JsonNode> manifests() throws IOException {
        List<JsonNode> manifests = new ArrayList<>();
        for (String part : List.of("deploy/services", "deploy/servers")) {
            Path folder = HOME.resolve(part);
            for (JsonNode file :
                    YAML.readTree(folder.resolve("kustomization.yaml").toFile()).path("resources")) {
                manifests.addAll(YAML.readerFor(JsonNode.class)
                        .<JsonNode>readValues(folder.resolve(file.asText()).toFile())
                        .readAll());
            }
        }
        return manifests;
    }

    private static Map<String, String> newSecrets() throws IOException {
        Path file = Files.createTempFile("earshot-", ".env");
        new ProcessBuilder(HOME.resolve("scripts/new-secrets").toString(), file.toString())
                .start()
                .onExit()
                .join();
        Map<String, String> secrets = envFile(Files.readString(file));
        Files.delete(file);
        return secrets;
    }

    private static Map<String, String> envFile(String text) {
        return text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, later) -> later, HashMap::new));
    }
}
