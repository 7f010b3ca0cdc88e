package dev.earshot.contracts.internal;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.run.RunRef;
import java.util.List;
import java.util.Map;

/**
 * An owner's question to the workers, {@code POST PATH}: what has become of these attempts?
 *
 * @param attempts of different runs
 */
public record JobCensus(List<Attempt> attempts) {
    public static final String PATH = "/internal/v1/jobs";

    public record Attempt(RunRef run, int number) {}

    public enum State implements WireEnum {
        /** For its turn, or for the end of a postponement. */
        WAITING,
        RUNNING
    }

    /** It has no entry for an attempt without a job. */
    public record Answer(Map<String, State> byRunId) {}
}
