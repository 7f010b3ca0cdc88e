package dev.earshot.contracts.post;

import dev.earshot.contracts.WireEnum;

/** The keys of an emotion analysis's scores. */
public enum Emotion implements WireEnum {
    JOY,
    SADNESS,
    ANGER,
    FEAR,
    SURPRISE,
    DISGUST,
    NEUTRAL
}
