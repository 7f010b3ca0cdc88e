package dev.earshot.contracts.internal;

import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Sentiment;
import java.util.List;
import java.util.Map;

/**
 * What some posts say on a subject, found without an LLM. A worker makes it, at {@code POST PATH}.
 *
 * @param sentiments of the posts that are in English
 * @param bearing how many posts say what was asked for, such as a complaint
 * @param quotes telling ones from those, beside the themes'
 * @param nearest from the other posts, for when those are too few
 */
public record Digest(
        Map<Sentiment, Integer> sentiments,
        int bearing,
        List<Theme> themes,
        List<Quote> quotes,
        List<Quote> nearest,
        List<Brand> brands) {
    public static final String PATH = "/internal/v1/digests";

    /** The others are any of the same dataset, and show what is ordinary there. */
    public record Request(List<CollectedPost> posts, List<CollectedPost> others, Inquiry inquiry) {}

    public record Theme(String title, int posts, Quote quote) {}

    /** The post's own words. */
    public record Quote(PostRef post, String text) {}

    public record Brand(String name, int posts) {}
}
