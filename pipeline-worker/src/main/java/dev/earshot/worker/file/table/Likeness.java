package dev.earshot.worker.file.table;

import java.util.List;

/**
 * How much some names look like the columns of a table of posts.
 *
 * @param fields how many of them name a field
 * @param asked whether they include all that the user named, if the user named any
 */
public record Likeness(int fields, boolean hasText, boolean hasTitle, boolean asked) {
    @FunctionalInterface
    public interface Judge {
        Likeness of(List<String> names);
    }

    public boolean hasWords() {
        return hasText || hasTitle;
    }
}
