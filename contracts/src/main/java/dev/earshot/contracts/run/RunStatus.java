package dev.earshot.contracts.run;

import dev.earshot.contracts.WireEnum;

public enum RunStatus implements WireEnum {
    PENDING,
    WORKING,
    COMPLETED,
    FAILED;

    public boolean hasEnded() {
        return this == COMPLETED || this == FAILED;
    }
}
