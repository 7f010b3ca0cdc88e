package dev.earshot.worker.analysis;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Emotion;
import dev.earshot.contracts.post.Sentiment;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** How a post sounds: the labels of {@code tone_of_voice}. */
public enum Tone implements WireEnum {
    NEUTRAL,
    CURIOUS,
    FRUSTRATED,
    WORRIED,
    SAD,
    ENTHUSIASTIC,
    GRATEFUL,
    HUMOROUS,
    PROMOTIONAL;

    public static Tone of(Reading post) {
        return Collections.max(List.of(values()), Comparator.comparingDouble(tone -> tone.evidenceIn(post)));
    }

    private double evidenceIn(Reading post) {
        Cues cues = post.cues();
        return switch (this) {
            case NEUTRAL -> 0.42 + (cues.isInFirstPerson() ? 0 : 0.3 * cues.strength(Cue.REPORTING));
            case CURIOUS -> Math.min(0.75, 0.65 * Questions.weightIn(post) + 0.4 * cues.strength(Cue.ASKING));
            case FRUSTRATED ->
                0.45 * post.chance(Sentiment.NEGATIVE)
                        + 0.3 * (post.chance(Emotion.ANGER) + post.chance(Emotion.DISGUST))
                        + 0.65 * cues.strength(Cue.COMPLAINING);
            case WORRIED ->
                0.6 * post.chance(Emotion.FEAR)
                        + (cues.count(Cue.WORRYING) > 0 ? 0.4 : 0)
                        + 0.75 * cues.strength(Cue.WORRYING);
            case SAD -> 0.45 * post.chance(Emotion.SADNESS) + 0.8 * cues.strength(Cue.REGRETTING);
            case ENTHUSIASTIC ->
                0.5 * post.chance(Sentiment.POSITIVE)
                        + 0.4 * Math.max(cues.strength(Cue.PRAISING), cues.strength(Cue.CHEERING));
            case GRATEFUL ->
                post.chance(Sentiment.POSITIVE) * 1.4 * (cues.opensWith(Cue.THANKS) ? 1 : cues.strength(Cue.THANKING));
            case HUMOROUS -> (post.wordCount() < 40 ? 1.1 : 0.7) * cues.strength(Cue.JOKING);
            case PROMOTIONAL -> 1.05 * cues.strength(Cue.PROMOTING);
        };
    }
}
