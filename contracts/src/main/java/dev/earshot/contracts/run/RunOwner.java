package dev.earshot.contracts.run;

import dev.earshot.contracts.WireEnum;

/** A service that owns runs, with the three topics through which it talks about them. */
public enum RunOwner implements WireEnum {
    DATASET,
    AUDIENCE;

    public String requestedTopic() {
        return wireName() + "-run-requested";
    }

    public String updatesTopic() {
        return wireName() + "-run-updates";
    }

    public String changesTopic() {
        return wireName() + "-changes";
    }
}
