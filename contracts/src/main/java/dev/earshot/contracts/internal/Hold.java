package dev.earshot.contracts.internal;

import dev.earshot.contracts.run.RunOwner;

/**
 * Asks the gateway to set credits aside for a run: 204, or 402 when the account has too few. Holding twice for one run
 * holds once. {@code DELETE PATH/{runId}} releases the hold of a run that was not accepted after all.
 */
public record Hold(String runId, RunOwner owner, long microCredits) {
    public static final String PATH = "/internal/v1/holds";
}
