package dev.earshot.research.chat;

import dev.earshot.contracts.internal.Turn;
import dev.earshot.kit.Ids;
import dev.earshot.kit.idempotency.Receipt;
import dev.earshot.kit.identity.Caller;
import dev.earshot.kit.peer.Peers;
import dev.earshot.research.agent.Agent;
import dev.earshot.research.briefing.Briefer;
import dev.earshot.research.desk.Deadline;
import dev.earshot.research.desk.Desk;
import dev.earshot.research.evidence.Markdown;
import dev.earshot.research.preview.Previews;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Answers a prompt: by the LLM where there is one and it does its part, and otherwise with a briefing. */
@Singleton
class Assistant {
    /** What is left of a turn's time when its answer must be ready to store. */
    private static final Duration TO_STORE = Duration.ofSeconds(20);

    private static final String NO_LLM =
            "No LLM was used: this comes from counts and Earshot's own models, which can misjudge a post.";

    private final Chats chats;
    private final TurnThreads threads;
    private final TurnWriter writer;
    private final Billing billing;
    private final Peers peers;
    private final Previews previews;
    private final Clock clock;
    private final boolean hasLlm;
    private final int maxCredits;
    private volatile boolean stopping;

    Assistant(
            Chats chats,
            TurnThreads threads,
            TurnWriter writer,
            Billing billing,
            Peers peers,
            Previews previews,
            Clock clock,
            @ConfigProperty(name = "earshot.llm.provider") Optional<String> llmProvider,
            @ConfigProperty(name = "earshot.assistant.max-credits") int maxCredits) {
        this.chats = chats;
        this.threads = threads;
        this.writer = writer;
        this.billing = billing;
        this.peers = peers;
        this.previews = previews;
        this.clock = clock;
        this.hasLlm = llmProvider.isPresent();
        this.maxCredits = maxCredits;
    }

    /** Gives the answer's id. */
    Uni<String> ask(Caller caller, String prompt, Optional<String> chatId, Receipt<String> receipt) {
        return chatId.map(id -> chats.open(caller.requireUser(), id))
                .orElseGet(() -> Uni.createFrom().item(Chat.begun()))
                .map(chat -> new Asking(caller, chat, prompt, Ids.nextBare(), clock.instant()))
                .chain(asking -> threads.run(caller.accountId(), () -> take(asking, receipt)));
    }

    /** Turns stop waiting for runs, and answer with what they have. */
    void hurry(@Observes ShutdownDelayInitiatedEvent shutdown) {
        stopping = true;
    }

    private String take(Asking asking, Receipt<String> receipt) {
        var desk = new Desk(
                asking.caller(),
                peers,
                previews,
                new Deadline(asking.at().plus(Turn.LONGEST).minus(TO_STORE), clock, () -> stopping));
        if (!hasLlm) {
            await(writer.write(asking, briefing(desk, asking, NO_LLM), receipt));
            return asking.answerId();
        }
        await(billing.hold(asking));
        try {
            await(writer.write(asking, byLlm(desk, asking), receipt));
            return asking.answerId();
        } finally {
            await(billing.close(asking));
        }
    }

    private Answer byLlm(Desk desk, Asking asking) {
        try {
            return new Agent(desk, maxCredits, LocalDate.now(clock)).answer(asking.chat(), asking.prompt());
        } catch (Agent.GaveUp failure) {
            return briefing(
                    desk,
                    asking,
                    NO_LLM + " The LLM was asked first, and is not charged for. "
                            + Markdown.plain(String.valueOf(failure.getMessage())));
        }
    }

    private Answer briefing(Desk desk, Asking asking, String noLlm) {
        return new Briefer(desk, LocalDate.now(clock)).answer(asking.chat().focus(), asking.prompt(), noLlm);
    }

    private static void await(Uni<Void> step) {
        step.await().indefinitely();
    }
}
