package dev.earshot.worker.analysis;

import dev.earshot.contracts.WireEnum;
import dev.earshot.worker.analysis.text.Sentences;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** How a post is built: the labels of {@code narrative_structure}. */
public enum Narrative implements WireEnum {
    QUESTION,
    STORY,
    LIST,
    HOW_TO,
    COMPARISON,
    REVIEW,
    ANNOUNCEMENT,
    ARGUMENT,
    REMARK;

    private static final int SHORT_WORDS = 30;

    static Narrative of(Reading post) {
        return Collections.max(List.of(values()), Comparator.comparingDouble(structure -> structure.evidenceIn(post)));
    }

    private double evidenceIn(Reading post) {
        Cues cues = post.cues();
        boolean isShort = post.wordCount() < SHORT_WORDS;
        double tells = 1 - Questions.weightIn(post);
        return switch (this) {
            case QUESTION -> 0.8 * Questions.weightIn(post) + 0.35 * cues.strength(Cue.ASKING);
            case STORY ->
                cues.isInFirstPerson() && !isShort
                        ? Math.min(0.85, 0.25 + 0.045 * cues.count(Cue.PAST) + 0.06 * cues.count(Cue.NARRATING))
                        : 0;
            case LIST -> Sentences.listItems(post.text()) >= 3 ? 0.75 : 0;
            case HOW_TO -> 1.1 * tells * cues.strength(Cue.INSTRUCTING);
            case COMPARISON -> cues.opensWith(Cue.COMPARING) ? 1.1 : 0.8 * cues.strength(Cue.COMPARING);
            case REVIEW -> isShort ? 0 : tells * (cues.strength(Cue.REVIEWING) + 0.45 * cues.strength(Cue.PRAISING));
            case ANNOUNCEMENT -> Set.of(Intent.NEWS, Intent.PROMOTION).contains(Intent.of(post)) ? 0.65 : 0;
            case ARGUMENT -> isShort ? 0 : 0.3 + 0.45 * cues.strength(Cue.OPINING) + 0.1 * cues.strength(Cue.REASONING);
            case REMARK -> isShort ? 0.45 : post.sentences().size() <= 3 ? 0.35 : 0;
        };
    }
}
