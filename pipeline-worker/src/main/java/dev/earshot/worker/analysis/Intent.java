package dev.earshot.worker.analysis;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Sentiment;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What the author mainly wants: the labels of {@code intent}. */
public enum Intent implements WireEnum {
    QUESTION,
    COMPLAINT,
    PRAISE,
    RECOMMENDATION,
    PROMOTION,
    PURCHASE_INTENT,
    NEWS,
    EXPERIENCE,
    OPINION,
    HUMOR;

    static Intent of(Reading post) {
        return Collections.max(List.of(values()), Comparator.comparingDouble(intent -> intent.evidenceIn(post)));
    }

    private double evidenceIn(Reading post) {
        Cues cues = post.cues();
        double isPersonal = cues.isInFirstPerson() ? 1 : 0;
        return switch (this) {
            case QUESTION -> 0.95 * Questions.weightIn(post) + 0.55 * cues.strength(Cue.ASKING);
            case COMPLAINT -> 0.6 * post.chance(Sentiment.NEGATIVE) + 0.65 * cues.strength(Cue.COMPLAINING);
            case PRAISE ->
                0.45 * post.chance(Sentiment.POSITIVE)
                        + 0.5 * Math.max(cues.strength(Cue.PRAISING), cues.strength(Cue.THANKING));
            case RECOMMENDATION -> 0.95 * cues.strength(Cue.ADVISING);
            case PROMOTION -> 1.05 * cues.strength(Cue.PROMOTING);
            case PURCHASE_INTENT ->
                1.2 * cues.strength(Cue.BUYING) + (cues.count(Cue.BUYING) > 0 ? 0.7 * Questions.weightIn(post) : 0);
            case NEWS ->
                (1 - 0.7 * isPersonal)
                        * (0.3 * post.chance(Sentiment.NEUTRAL)
                                + 0.7 * cues.strength(Cue.REPORTING)
                                + (post.wordCount() >= 8 && cues.count(Cue.ASKING) == 0 ? 0.15 : 0));
            case EXPERIENCE -> 0.33 + 0.1 * isPersonal + 0.1 * cues.strength(Cue.NARRATING);
            case OPINION -> 0.2 + 0.6 * cues.strength(Cue.OPINING);
            case HUMOR -> (post.wordCount() < 40 ? 0.95 : 0.5) * cues.strength(Cue.JOKING);
        };
    }
}
