package dev.earshot.contracts.post;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The themes of a dataset, the largest first.
 *
 * @param postsRead how many posts they were drawn from
 * @param engine who worded them: {@code local}, or the name of an LLM
 */
public record Themes(String summary, List<Theme> items, int postsRead, String engine) {

    /** Its posts come with the most typical first. */
    public record Theme(String title, String synopsis, double meanSentimentScore, List<PostRef> posts) {
        /** A synopsis draws on this many of the first posts, and a title on the first alone. */
        public static final int POSTS_WORDED = 10;

        private Theme without(Set<PostRef> gone, int number) {
            boolean losesTitle = posts.stream().limit(1).anyMatch(gone::contains);
            boolean losesSynopsis = posts.stream().limit(POSTS_WORDED).anyMatch(gone::contains);
            return new Theme(
                    losesTitle ? "Theme " + number : title,
                    losesSynopsis ? "Removed, as it drew on a post that was erased." : synopsis,
                    meanSentimentScore,
                    posts.stream().filter(post -> !gone.contains(post)).toList());
        }
    }

    public List<PostRef> allPosts() {
        return items.stream().flatMap(theme -> theme.posts().stream()).toList();
    }

    /** Leaves out erased posts, and any wording that may quote them. */
    public Themes without(Set<PostRef> gone) {
        List<Theme> kept = new ArrayList<>();
        String keptSummary = summary;
        for (Theme theme : items) {
            Theme cleared = theme.without(gone, kept.size() + 1);
            keptSummary = keptSummary.replace("“" + theme.title() + "”", "“" + cleared.title() + "”");
            kept.add(cleared);
        }
        return new Themes(keptSummary, kept, postsRead, engine);
    }
}
