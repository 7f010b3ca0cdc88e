package dev.earshot.launcher.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What the operator has set: the {@code .env} file, and over it the environment. An empty value counts as unset. */
public final class Settings {
    private static final List<String> PREFIXES = List.of("EARSHOT_", "QUARKUS_", "KAFKA_", "MP_");

    private final Map<String, String> values = new TreeMap<>();
    private final Map<String, String> surroundings = new TreeMap<>();

    public Settings(Map<String, String> file, Map<String, String> environment) {
        values.putAll(file);
        environment.forEach((name, value) -> {
            boolean ours = file.containsKey(name) || PREFIXES.stream().anyMatch(name::startsWith);
            (ours ? values : surroundings).put(name, value);
        });
        values.values().removeIf(String::isBlank);
    }

    public static Settings load(Path file, Map<String, String> environment) throws IOException {
        String text = Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
        return new Settings(DotEnv.parse(text), environment);
    }

    public Settings with(String name, String value) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.put(name, value);
        return new Settings(changed, surroundings);
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public Map<String, String> all() {
        return Map.copyOf(values);
    }

    /** The rest of the environment, such as {@code PATH}: children inherit it, but it is never written down. */
    public Map<String, String> surroundings() {
        return Map.copyOf(surroundings);
    }
}
