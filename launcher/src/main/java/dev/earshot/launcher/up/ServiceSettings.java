package dev.earshot.launcher.up;

import dev.earshot.launcher.postgres.DatabaseServer;
import dev.earshot.launcher.settings.Settings;
import dev.earshot.launcher.terminal.Text;
import dev.earshot.launcher.up.Topology.Copy;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What each service is told: the operator's settings, and over them where everything else is. */
record ServiceSettings(
        Settings operator,
        Topology topology,
        DatabaseServer database,
        Map<String, String> kafka,
        String secret,
        String adminToken) {
    private static final Set<String> WITHHELD =
            Set.of("EARSHOT_ADMIN_TOKEN", "EARSHOT_API_KEY", "EARSHOT_DATABASE_URL");

    String publicUrl() {
        return operator.get("EARSHOT_PUBLIC_URL")
                .map(url -> url.replaceFirst("/+$", ""))
                .orElse(topology.gateway().url());
    }

    Map<String, String> of(Copy copy) {
        Map<String, String> values = new TreeMap<>(operator.all());
        values.keySet().removeAll(WITHHELD);
        values.putAll(kafka);
        values.putIfAbsent("QUARKUS_VERTX_EVENT_LOOPS_POOL_SIZE", String.valueOf(eventLoops()));
        values.put("QUARKUS_HTTP_HOST", copy.http().host());
        values.put("QUARKUS_HTTP_PORT", String.valueOf(copy.http().port()));
        values.put(
                "QUARKUS_DATASOURCE_JDBC_URL", database.jdbcUrl(copy.service().database()));
        values.put("QUARKUS_DATASOURCE_USERNAME", database.user());
        values.put("QUARKUS_DATASOURCE_PASSWORD", database.password());
        values.put("EARSHOT_SECRET", secret);
        values.put("EARSHOT_PUBLIC_URL", publicUrl());
        values.put("EARSHOT_GATEWAY_INTERNAL_URL", topology.urls(Service.GATEWAY));
        values.put("EARSHOT_DATASET_SERVICE_URL", topology.urls(Service.DATASETS));
        values.put("EARSHOT_AUDIENCE_SERVICE_URL", topology.urls(Service.AUDIENCES));
        values.put("EARSHOT_RESEARCH_SERVICE_URL", topology.urls(Service.RESEARCH));
        values.put("EARSHOT_WORKER_URLS", topology.urls(Service.WORKER));
        if (copy.service() != Service.WORKER) {
            values.put(
                    "QUARKUS_DATASOURCE_REACTIVE_URL",
                    database.reactiveUrl(copy.service().database()));
        }
        if (copy.service() == Service.GATEWAY) {
            values.put("QUARKUS_MANAGEMENT_HOST", copy.internal().host());
            values.put("QUARKUS_MANAGEMENT_PORT", String.valueOf(copy.internal().port()));
            values.put("EARSHOT_ADMIN_TOKEN", adminToken);
        }
        return values;
    }

    /** The services share the cores, and a call that passes from one loop to another pays for waking it. */
    private static int eventLoops() {
        return Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    }

    /** The same settings, for a shell to source. */
    String script(Copy copy) {
        return of(copy).entrySet().stream()
                .filter(setting -> setting.getKey().matches("\\w+"))
                .map(setting -> "export " + setting.getKey() + "=" + Text.shellQuoted(setting.getValue()) + "\n")
                .collect(Collectors.joining());
    }

    @Override
    public String toString() {
        return "settings for " + topology;
    }
}
