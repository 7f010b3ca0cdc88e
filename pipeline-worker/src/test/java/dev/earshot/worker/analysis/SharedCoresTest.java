package dev.earshot.worker.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedCoresTest {
    private static final List<Integer> HUNDRED = IntStream.range(0, 100).boxed().toList();

    @Test
    void keepsTheOrderAndUsesNoMoreThreadsThanCores() {
        SharedCores cores = new SharedCores(3);

        assertThat(cores.map(HUNDRED, Function.identity())).isEqualTo(HUNDRED);
        // The first three wait for each other. Otherwise two threads can do it all before the third wakes.
        Phaser together = new Phaser(3);
        List<Thread> threads = cores.map(HUNDRED, item -> {
            if (item < 3) {
                together.arriveAndAwaitAdvance();
            }
            return Thread.currentThread();
        });
        assertThat(threads.stream().distinct()).hasSize(3);
    }

    @Test
    void aSmallBatchDoesNotWaitForTheEndOfALargeOne() throws InterruptedException {
        SharedCores cores = new SharedCores(1);
        Queue<Integer> done = new ConcurrentLinkedQueue<>();
        CompletableFuture<Void> gate = new CompletableFuture<>();
        Thread large = queuedCaller(() -> cores.map(HUNDRED, item -> {
            gate.join();
            return done.add(item);
        }));
        Thread small = queuedCaller(() -> cores.map(List.of(-1), done::add));

        gate.complete(null);
        large.join();
        small.join();

        assertThat(List.copyOf(done).indexOf(-1)).isBetween(1, 10);
    }

    @Test
    void handsAFailureToTheCallerAsItWasThrown() {
        RuntimeException failure = new IllegalStateException("No model");

        assertThatThrownBy(() -> new SharedCores(2).map(HUNDRED, item -> {
                    throw failure;
                }))
                .isSameAs(failure);
    }

    @Test
    void anInterruptedCallerStopsWaitingAndStaysInterrupted() {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> new SharedCores(1).map(HUNDRED, item -> gate.join()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        gate.complete(null);
    }

    /** Starts a caller, and returns once it is waiting for a result. */
    private static Thread queuedCaller(Runnable call) {
        Thread caller = new Thread(call);
        caller.start();
        while (!(LockSupport.getBlocker(caller) instanceof Future)) {
            Thread.yield();
        }
        return caller;
    }
}
