package dev.earshot.contracts.post;

import java.util.List;

/**
 * The themes of a dataset, the largest first.
 *
 * @param postsRead how many posts they were drawn from
 * @param engine who worded them: {@code local}, or the name of an LLM
 */
public record Themes(String summary, List<Theme> items, int postsRead, String engine) {

    /** Its posts come with the most typical first. */
    public record Theme(String title, String synopsis, double meanSentimentScore, List<PostRef> posts) {}
}
