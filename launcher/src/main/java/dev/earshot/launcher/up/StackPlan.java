package dev.earshot.launcher.up;

import dev.earshot.launcher.Failure;
import dev.earshot.launcher.folder.DataFolder;
import dev.earshot.launcher.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** The stack that the operator asked for. */
record StackPlan(Path home, DataFolder folder, Address gateway, int workers, Set<Service> without, Settings settings) {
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
