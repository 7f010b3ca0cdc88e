package dev.earshot.worker.source;

import dev.earshot.contracts.post.Source;
import java.util.List;
import java.util.Optional;

/** A provider that is asked for one thing at a time, as a platform's own API is. Several such calls run at once. */
public interface PlatformProvider extends Provider {
    PostPage posts(PageRequest request) throws Refusal;

    Replies comments(ThreadRequest request) throws Refusal;

    /** Empty when the provider has no profiles, or not this one. */
    default Optional<Person> person(String username) throws Refusal {
        return Optional.empty();
    }

    @Override
    default List<Fetched<PostPage>> pages(Errand errand, List<PageRequest> requests) {
        return errand.each(requests, this::posts);
    }

    @Override
    default List<Fetched<Replies>> threads(Errand errand, List<ThreadRequest> requests) {
        return errand.each(requests, this::comments);
    }

    @Override
    default List<Fetched<Optional<Person>>> people(Errand errand, Source source, List<String> usernames) {
        return errand.each(usernames, this::person);
    }
}
