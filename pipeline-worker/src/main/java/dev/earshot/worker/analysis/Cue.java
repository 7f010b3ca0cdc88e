package dev.earshot.worker.analysis;

import dev.earshot.contracts.WireEnum;

/** The lists in {@code words/cues.txt}. */
public enum Cue implements WireEnum {
    ASKING,
    COMPLAINING,
    PRAISING,
    THANKING,
    THANKS,
    ADVISING,
    PROMOTING,
    BUYING,
    REPORTING,
    OPINING,
    JOKING,
    WORRYING,
    REGRETTING,
    CHEERING,
    NARRATING,
    PAST,
    INSTRUCTING,
    COMPARING,
    REVIEWING,
    REASONING,
    TEASING,
    CALLING
}
