package dev.earshot.research.desk;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A row of {@code /v1/mentions/stats}. */
public record Group(
        @Nullable String key,
        long count,
        BigDecimal likes,
        BigDecimal comments,
        @Nullable Double meanSentimentScore) {}
