package dev.earshot.worker.source.reddit;

import dev.earshot.kit.address.Target;
import dev.earshot.worker.source.Query;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** What Reddit's search can be asked, whichever provider asks it. */
public final class RedditSearch {
    private static final Map<Integer, String> WINDOWS = Map.of(1, "day", 7, "week", 28, "month", 365, "year");

    private RedditSearch() {}

    public static String words(Query query) {
        return query.target() instanceof Target.Person person
                ? "author:" + person.username() + " (" + query.searchWords() + ")"
                : query.searchWords();
    }

    public static String window(Query query, Instant now) {
        return query.window(now, WINDOWS).orElse("all");
    }

    /** Words given with a post's address search its comments. */
    public static Optional<String> wordsForComments(Query query) {
        return Optional.ofNullable(query.words()).filter(words -> query.isForOnePost());
    }

    public static Optional<String> caveat(Query query) {
        return query.dateRange() == null
                ? Optional.empty()
                : Optional.of(
                        "Reddit cannot be asked for dates and lists only some hundreds of posts, so posts in date_range may be missing.");
    }
}
