package dev.earshot.contracts.internal;

import dev.earshot.contracts.run.RunKind;
import java.time.Duration;

/**
 * A turn of the assistant on an LLM, as the ledger knows it. {@code POST HOLDS} sets its price aside, or answers 402.
 * {@code POST CHARGES} takes it, once however often it is called. Its hold is released as a {@link Hold} is.
 */
public record Turn(String chatId, String messageId) {
    public static final String HOLDS = "/internal/v1/turn-holds";
    public static final String CHARGES = "/internal/v1/turn-charges";
    public static final long MICRO_CREDITS = 15 * RunKind.MICROS_PER_CREDIT;

    /** Hosts are told to wait ten minutes. */
    public static final Duration LONGEST = Duration.ofSeconds(570);
}
