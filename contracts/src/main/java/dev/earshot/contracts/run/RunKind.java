package dev.earshot.contracts.run;

import dev.earshot.contracts.WireEnum;
import java.util.List;

/** What a run does, the steps that it reports, and what each result costs. */
public enum RunKind implements WireEnum {
    SEARCH(1, Step.SCRAPING, Step.ANALYSIS),
    IMPORT(0, Step.SCRAPING, Step.ANALYSIS),
    BACKFILL(0, Step.SCRAPING, Step.ANALYSIS),
    PATTERN_DETECTION(0, Step.FETCH_POSTS, Step.ANALYSIS),
    AUDIENCE(3, Step.FETCH_POSTS, Step.COLLECT_PROFILES, Step.ANALYZE_PROFILES);

    /** The ledger counts in whole millionths of a credit. */
    public static final long MICROS_PER_CREDIT = 1_000_000;

    private static final long MICROS_PER_LLM_POST = MICROS_PER_CREDIT / 2;

    private final int creditsPerResult;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> steps;

    RunKind(int creditsPerResult, String... steps) {
        this.creditsPerResult = creditsPerResult;
        this.steps = List.of(steps);
    }

    /** @param llmPosts those that the user chose to have analysed by the LLM, which a search's price includes */
    long microCreditsFor(long results, long llmPosts) {
        return results * creditsPerResult * MICROS_PER_CREDIT + llmPosts * MICROS_PER_LLM_POST;
    }

    public List<String> steps() {
        return steps;
    }
}
