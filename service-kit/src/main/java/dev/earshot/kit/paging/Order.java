package dev.earshot.kit.paging;

import dev.earshot.contracts.WireEnum;

public enum Order implements WireEnum {
    ASC(">"),
    DESC("<");

    private final String after;

    Order(String after) {
        this.after = after;
    }

    /** The SQL operator that holds for what comes later in this order. */
    public String after() {
        return after;
    }
}
