package dev.earshot.contracts.run;

import org.jspecify.annotations.Nullable;

/** How the work ended: well, or with the message that the failing step shows. */
public record Ending(@Nullable String error, boolean cancelled) {
    public static final Ending COMPLETED = new Ending(null);
    public static final Ending CANCELLED = new Ending("The run was cancelled.", true);

    public Ending(@Nullable String error) {
        this(error, false);
    }

    public static Ending failed(String error) {
        return new Ending(error);
    }

    public RunStatus status() {
        return error == null ? RunStatus.COMPLETED : RunStatus.FAILED;
    }
}
