package dev.earshot.research.chat;

import dev.earshot.kit.api.ApiException;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Gives each turn a thread, since it is plain blocking code, and keeps one account from taking them all. */
@Singleton
class TurnThreads {
    private static final int IN_ALL = 32;
    private static final int FOR_AN_ACCOUNT = 8;

    private final ExecutorService threads = Executors.newCachedThreadPool(TurnThreads::daemon);
    private final List<String> accountsAtWork = new ArrayList<>();

    /** The work goes on when its client leaves, so that the answer is in the chat. */
    <T> Uni<T> run(String accountId, Supplier<T> work) {
        return Uni.createFrom().completionStage(() -> {
            enter(accountId);
            return CompletableFuture.supplyAsync(work, threads)
                    .whenComplete((result, failure) -> leave(accountId))
                    .minimalCompletionStage();
        });
    }

    private synchronized void enter(String accountId) {
        if (Collections.frequency(accountsAtWork, accountId) >= FOR_AN_ACCOUNT) {
            throw ApiException.tooManyRequests(
                    "The assistant is answering " + FOR_AN_ACCOUNT + " prompts of this account already.");
        }
        if (accountsAtWork.size() >= IN_ALL) {
            throw ApiException.tooManyRequests("The assistant is busy. Try again shortly.");
        }
        accountsAtWork.add(accountId);
    }

    private synchronized void leave(String accountId) {
        accountsAtWork.remove(accountId);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "turn");
        thread.setDaemon(true);
        return thread;
    }
}
