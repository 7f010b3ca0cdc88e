package dev.earshot.contracts.internal;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Sentiment;
import java.util.List;
import java.util.Set;

/**
 * What a prompt in English asks for. A worker reads it, at {@code POST PATH}.
 *
 * @param subject words or quoted phrases, as they were written; none when it asks about everything
 * @param stance negative for complaints, positive for praise, and otherwise neutral
 * @param leansOnTheLast whether it is worded as a follow-up, as "and the food?" is
 */
public record Inquiry(List<String> subject, Sentiment stance, Set<Aspect> aspects, boolean leansOnTheLast) {
    public static final String PATH = "/internal/v1/inquiries";

    public record Request(String prompt) {}

    /** What may be asked for beside themes and quotes. */
    public enum Aspect implements WireEnum {
        AUTHORS,
        BRANDS,
        TREND,
        QUESTIONS
    }
}
