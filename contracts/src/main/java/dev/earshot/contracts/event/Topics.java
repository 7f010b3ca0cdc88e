package dev.earshot.contracts.event;

/** The topics that belong to no {@link dev.earshot.contracts.run.RunOwner}, and the naming of dead letters. */
public final class Topics {
    /** Compacted, and kept for good. */
    public static final String ERASURES = "erasures";

    private static final String DEAD_LETTERS = "-dead-letters";

    private Topics() {}

    /** Where the topic's records go when they cannot be handled. */
    public static String deadLettersOf(String topic) {
        return topic + DEAD_LETTERS;
    }
}
