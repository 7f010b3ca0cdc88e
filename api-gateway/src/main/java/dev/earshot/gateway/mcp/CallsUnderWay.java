package dev.earshot.gateway.mcp;

import dev.earshot.gateway.ratelimit.OpenCalls;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.identity.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Bounds the tool calls that a copy has under way. A call counts until its service has answered, even if its client has
 * left, because it keeps a connection and its arguments until then.
 */
@Singleton
class CallsUnderWay {
    private static final int USUAL_ARGUMENTS = 2000;

    /** For longer ones, in bytes. Parsed, they can take thirty times as much. */
    private static final int ROOM = 2 << 20;

    private final OpenCalls openCalls;
    private final Semaphore room = new Semaphore(ROOM);

    CallsUnderWay(OpenCalls openCalls) {
        this.openCalls = openCalls;
    }

    <T> Uni<T> run(Caller caller, byte[] arguments, Supplier<Uni<? extends T>> work) {
        int size = Math.max(0, arguments.length - USUAL_ARGUMENTS);
        return Uni.createFrom()
                .item(() -> enter(caller, size))
                .chain(leave -> Uni.createFrom().<T>deferred(work).eventually(leave));
    }

    private Runnable enter(Caller caller, int size) {
        Runnable leave = openCalls.enter(caller.accountId());
        if (!room.tryAcquire(size)) {
            leave.run();
            throw ApiException.tooManyRequests("Too many calls with long arguments are under way. Try again shortly.");
        }
        return () -> {
            room.release(size);
            leave.run();
        };
    }
}
