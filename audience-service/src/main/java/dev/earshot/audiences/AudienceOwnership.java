package dev.earshot.audiences;

import dev.earshot.contracts.run.RunOwner;
import dev.earshot.kit.run.Ownership;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

@Singleton
class AudienceOwnership {
    @Produces
    @Singleton
    Ownership ownership() {
        return new Ownership(RunOwner.AUDIENCE, "audience_dataset", "ad", "adr", /* oneRunAtATime= */ true);
    }
}
