package dev.earshot.research.desk;

import org.jspecify.annotations.Nullable;

/** A dataset, as far as the assistant reads it. */
public record Dataset(String id, @Nullable String name, long mentionsCount) {
    public Reference reference() {
        return new Reference(Reference.Type.DATASET, id);
    }

    public String title() {
        return name == null || name.isBlank() ? id : name;
    }
}
