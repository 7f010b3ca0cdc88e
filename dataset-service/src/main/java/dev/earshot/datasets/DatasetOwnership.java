package dev.earshot.datasets;

import dev.earshot.contracts.run.RunOwner;
import dev.earshot.kit.run.Ownership;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

@Singleton
class DatasetOwnership {
    @Produces
    @Singleton
    Ownership ownership() {
        return new Ownership(RunOwner.DATASET, "dataset", "ds", "dr", /* oneRunAtATime= */ false);
    }
}
