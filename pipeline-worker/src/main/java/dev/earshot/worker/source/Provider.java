package dev.earshot.worker.source;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.source.prompt.Prompts;
import java.util.List;
import java.util.Optional;

/**
 * A way to reach a source. Adding a platform is one package with a bean of this type, most often a {@link
 * PlatformProvider}. Its calls block, and answer in the order of what was asked.
 */
public interface Provider {
    /** One of {@link Source#providers()}. */
    String name();

    /** The settings, or whatever else, that it lacks to reach the source; none when it is set up. */
    default List<String> needs(String accountId, Source source) {
        return List.of();
    }

    /** What it lacks to search for a prompt, when it can still read addresses. */
    default List<String> needsForPrompts() {
        return List.of();
    }

    /** What an operator should know of it as it is set up, such as a setting that would improve it. */
    default Optional<String> note() {
        return Optional.empty();
    }

    /** What to search for, in turn, to answer a prompt. */
    default List<String> queriesFor(String prompt) {
        return Prompts.queries(prompt);
    }

    /** Whether a post that it gave is a match, for a platform whose answers are too generous. */
    default boolean keeps(Query query, Post post) {
        return true;
    }

    default boolean searchesByCountry(Query query) {
        return false;
    }

    /** A warning for the run, when the provider cannot do all that this query asks. */
    default Optional<String> caveat(Query query) {
        return Optional.empty();
    }

    List<Fetched<PostPage>> pages(Errand errand, List<PageRequest> requests);

    List<Fetched<Replies>> threads(Errand errand, List<ThreadRequest> requests);

    /** An answer is empty when the provider has no profiles, or not that one. */
    List<Fetched<Optional<Person>>> people(Errand errand, Source source, List<String> usernames);
}
