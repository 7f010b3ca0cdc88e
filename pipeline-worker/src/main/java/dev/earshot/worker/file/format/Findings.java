package dev.earshot.worker.file.format;

import dev.earshot.worker.source.Item;
import java.util.List;

/** What one record of a file held: a post and its comments, say. */
public record Findings(List<Item> items, List<Flaw> flaws) {
    /**
     * A value that was left out of a record that was kept.
     *
     * @param problem the same for every such value of a column, so that they are reported together
     */
    public record Flaw(String problem, String value) {}

    public static Findings of(List<Item> items) {
        return new Findings(items, List.of());
    }
}
