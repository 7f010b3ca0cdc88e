package dev.earshot.contracts.post;

import java.util.List;
import java.util.Map;

/**
 * What one action found in one post.
 *
 * @param texts the labels, phrases or quotes found; for a scored action, the likeliest class alone
 * @param scores each class's probability in four decimals; empty unless the action is sentiment or emotions
 * @param engine {@code local}, or the name of an LLM
 * @param version changes whenever the engine would answer differently
 */
public record Analysis(
        AnalysisAction action, List<String> texts, Map<String, Double> scores, String engine, String version) {

    /** The version of a stored analysis whose post has been edited since. */
    public static final String OUTDATED = "outdated";
}
