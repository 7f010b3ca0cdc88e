package dev.earshot.contracts.post;

import dev.earshot.contracts.WireEnum;

/** The values of {@code content_analysis_actions}. */
public enum AnalysisAction implements WireEnum {
    CONTENT_CATEGORY,
    TONE_OF_VOICE,
    NARRATIVE_STRUCTURE,
    INTENT,
    HOOK,
    MENTIONED_BRANDS,
    CONTENT_TOPICS,
    EMOTIONS,
    CTA,
    ENTITIES,
    QUESTIONS,
    SENTIMENT
}
