package dev.earshot.bench;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;

/** Why the benchmark cannot go on, in words for its user. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String message) {
        super(message);
    }

    public Failure(Throwable cause) {
        super(cause.toString(), cause);
    }

    /** Nothing here can recover from a checked exception. */
    public static <T> T unless(Callable<T> work) {
        try {
            return work.call();
        } catch (RuntimeException unchecked) {
            throw unchecked;
        } catch (ExecutionException inAnotherThread) {
            throw inAnotherThread.getCause() instanceof Failure failure ? failure : new Failure(inAnotherThread);
        } catch (Exception checked) {
            throw new Failure(checked);
        }
    }
}
