package dev.earshot.worker.llm;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Gives a model server up for the rest of a run once it has failed too often in a row, so that the run still ends soon. */
final class Patience {

    private static final int FAILURES_IN_A_ROW = 5;

    private final AtomicInteger failures = new AtomicInteger();
    private volatile @Nullable LlmFailure last;

    <T> T make(Attempts.Call<T> call) throws LlmFailure {
        LlmFailure known = last;
        if (known != null && (known.kind() == LlmFailure.Kind.SET_UP || failures.get() >= FAILURES_IN_A_ROW)) {
            throw known;
        }
        try {
            T answer = call.make();
            failures.set(0);
            return answer;
        } catch (LlmFailure failure) {
            failures.incrementAndGet();
            last = failure;
            throw failure;
        }
    }
}
