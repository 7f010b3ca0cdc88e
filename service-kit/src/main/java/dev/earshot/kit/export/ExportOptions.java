package dev.earshot.kit.export;

import dev.earshot.kit.api.Input;

/** What the body of every export says beside its scope and its sort. */
public record ExportOptions(ExportFormat format, boolean pseudonymise) {
    public static ExportOptions read(Input body) {
        return new ExportOptions(
                body.get("format")
                        .optional(name -> name.choice(ExportFormat.class))
                        .orElse(ExportFormat.CSV),
                body.get("pseudonymise").optional(Input::bool).orElse(false));
    }
}
