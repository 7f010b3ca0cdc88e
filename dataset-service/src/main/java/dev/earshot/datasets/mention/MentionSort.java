package dev.earshot.datasets.mention;

import dev.earshot.contracts.WireEnum;

/** The sorts of mentions. Each but relevance is a column of {@code listing} with an index. */
public enum MentionSort implements WireEnum {
    DATE("created_at"),
    LIKES("likes"),
    ENGAGEMENT_RATE("engagement_rate"),
    VIEWS("views"),
    COMMENTS("comments"),
    SHARES("shares"),
    SENTIMENT_SCORE("sentiment_score"),
    DATASET_RUN_AT("collected_at"),
    RELEVANCE("");

    private final String column;

    MentionSort(String column) {
        this.column = column;
    }

    String column() {
        return "l." + column;
    }

    boolean mayBeUnknown() {
        return this == DATE || this == SENTIMENT_SCORE;
    }
}
