package dev.earshot.contracts.internal;

/** The routes through which the gateway hands a replayed record, as it is, to the service that reads its topic. */
public final class Replayed {
    /** {@code POST}: 204, or 422 for a record that cannot be read. */
    public static final String EVENTS = "/internal/v1/replayed/events";

    /** The same for a record that was never applied, because it went to a dead-letter topic. */
    public static final String DEAD_LETTERS = "/internal/v1/replayed/dead-letters";

    /** {@code GET}: how many erasures the service has yet to carry out. */
    public static final String PENDING_ERASURES = "/internal/v1/replayed/pending-erasures";

    private Replayed() {}
}
