package dev.earshot.launcher.up;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.TypeConversionException;

/** The services that make up Earshot. The {@code earshot} script lists the same modules, to build them. */
enum Service {
    GATEWAY("api-gateway", "earshot_gateway", 256),
    DATASETS("dataset-service", "earshot_dataset", 384),
    AUDIENCES("audience-service", "earshot_audience", 256),
    RESEARCH("research-service", "earshot_research", 256),
    WORKER("pipeline-worker", "earshot_worker", 512);

    private final String module;
    private final String database;
    private final int heapMegabytes;

    Service(String module, String database, int heapMegabytes) {
        this.module = module;
        this.database = database;
        this.heapMegabytes = heapMegabytes;
    }

    static Service named(String module) {
        return Arrays.stream(values())
                .filter(service -> service.module.equals(module))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("expected one of " + Arrays.toString(values())));
    }

    static List<String> databases() {
        return Arrays.stream(values()).map(Service::database).toList();
    }

    /** In a checkout, or else in a release. */
    Path jar(Path home) {
        return Files.exists(home.resolve("pom.xml"))
                ? home.resolve(module).resolve("target/quarkus-app/quarkus-run.jar")
                : home.resolve("lib").resolve(module).resolve("quarkus-run.jar");
    }

    String database() {
        return database;
    }

    int heapMegabytes() {
        return heapMegabytes;
    }

    @Override
    public String toString() {
        return module;
    }
}
