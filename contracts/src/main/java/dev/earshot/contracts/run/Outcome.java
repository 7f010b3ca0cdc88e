package dev.earshot.contracts.run;

import dev.earshot.contracts.WireEnum;

public enum Outcome implements WireEnum {
    /** The source gave all that it had, or all that was asked. */
    OK,
    /** The source answered, and had nothing. */
    EMPTY,
    /** Some posts arrived, then something went wrong. */
    PARTIAL,
    THROTTLED,
    BLOCKED,
    /** No provider is set up. */
    UNAVAILABLE,
    FAILED
}
