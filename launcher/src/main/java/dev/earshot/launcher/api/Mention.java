package dev.earshot.launcher.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A post, as far as the command line shows it. */
public record Mention(
        @Nullable Author author,
        @Nullable String title,
        @Nullable String text,
        @Nullable String url,
        long numLikes,
        @Nullable List<String> unknownCounts,
        @Nullable Sentiment sentiment) {
    public record Author(@Nullable String title) {}

    public record Sentiment(double negative, double neutral, double positive) {
        public String likeliest() {
            if (neutral >= positive && neutral >= negative) {
                return "neutral";
            }
            return positive >= negative ? "positive" : "negative";
        }
    }

    public boolean likesAreKnown() {
        return unknownCounts == null || unknownCounts.stream().noneMatch(count -> count.endsWith("likes"));
    }
}
