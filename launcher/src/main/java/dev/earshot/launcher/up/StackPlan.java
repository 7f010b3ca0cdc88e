package dev.earshot.launcher.up;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** The stack that the operator asked for. */
record StackPlan(Path home, DataFolder folder, Address gateway, int workers, Set<Service> without, Settings settings) {
    static final String CATCHING_UP = "EARSHOT_CATCHING_UP";

    /** The same folder, on a port that no client knows and without workers. */
    StackPlan forCatchingUp() {
        return new StackPlan(
                home,
                folder,
                new Ports(gateway.port()).next(),
                1,
                Set.of(Service.WORKER),
                settings.with(CATCHING_UP, "true"));
    }

    boolean isCatchingUp() {
        return settings.get(CATCHING_UP).filter("true"::equals).isPresent();
    }

    boolean runs(Service service) {
        return !without.contains(service);
    }

    void requireBuilt() {
        for (Service service : Service.values()) {
            if (runs(service) && !Files.exists(service.jar(home))) {
                throw new Failure(service + " is not built. Run 'mvn package', or unset EARSHOT_SKIP_BUILD.");
            }
        }
    }
}
