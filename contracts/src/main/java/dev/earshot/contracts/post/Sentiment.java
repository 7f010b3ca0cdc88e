package dev.earshot.contracts.post;

import dev.earshot.contracts.WireEnum;

/** The keys of a sentiment analysis's scores. */
public enum Sentiment implements WireEnum {
    NEGATIVE,
    NEUTRAL,
    POSITIVE
}
