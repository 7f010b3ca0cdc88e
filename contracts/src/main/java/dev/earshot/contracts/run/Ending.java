package dev.earshot.contracts.run;

import org.jspecify.annotations.Nullable;

/** How the work ended: well, or with the message that the failing step shows. */
public record Ending(@Nullable String error) {
    public static final Ending COMPLETED = new Ending(null);

    public static Ending failed(String error) {
        return new Ending(error);
    }

    public RunStatus status() {
        return error == null ? RunStatus.COMPLETED : RunStatus.FAILED;
    }
}
