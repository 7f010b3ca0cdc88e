package dev.earshot.worker.source.reddit;

import dev.earshot.contracts.post.Source;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.address.Targets;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PlatformProvider;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import dev.earshot.worker.source.call.Parameters;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Reddit through its OAuth API. */
@Singleton
class RedditProvider implements PlatformProvider {
    private final RedditApi api;
    private final RedditThreads threads;
    private final RedditPeople people;
    private final Clock clock;

    RedditProvider(RedditApi api, Clock clock) {
        this.api = api;
        this.threads = new RedditThreads(api, clock);
        this.people = new RedditPeople(api, clock);
        this.clock = clock;
    }

    @Override
    public String name() {
        return Source.REDDIT.wireName();
    }

    @Override
    public List<String> needs(String accountId, Source source) {
        return api.isSetUp() ? List.of() : List.of("EARSHOT_REDDIT_CLIENT_ID", "EARSHOT_REDDIT_CLIENT_SECRET");
    }

    @Override
    public PostPage posts(PageRequest request) throws Refusal {
        Query query = request.query();
        Target target = query.target() instanceof Target.Link link ? resolve(link) : query.target();
        if (target instanceof Target.SinglePost post) {
            return threads.post(post.id());
        }
        if (target instanceof Target.Community community) {
            String path = "/r/" + community.name();
            return query.words() == null
                    ? page(path + "/new", Parameters.NONE, request).newestFirst(query)
                    : search(path + "/search", request);
        }
        if (target instanceof Target.Person person && query.words() == null) {
            return page("/user/" + person.username() + "/submitted", Parameters.of("sort", "new"), request)
                    .newestFirst(query);
        }
        return search("/search", request);
    }

    @Override
    public Optional<String> caveat(Query query) {
        return RedditSearch.caveat(query);
    }

    /** Words given with a post's address search its comments. */
    @Override
    public Replies comments(ThreadRequest request) throws Refusal {
        Optional<String> words = RedditSearch.wordsForComments(request.query());
        return words.isPresent()
                ? threads.search(request.post().id(), words.get(), request.limit())
                : threads.top(request.post().id(), request.limit());
    }

    @Override
    public Optional<Person> person(String username) throws Refusal {
        return people.find(username);
    }

    private Target resolve(Target.Link link) throws Refusal {
        return api.destinationOf(URI.create(link.address()))
                .flatMap(address -> Targets.parse(Source.REDDIT, address.toString()))
                .filter(Target.SinglePost.class::isInstance)
                .orElseThrow(() -> Refusal.failed(
                        "Reddit did not say which post the share link leads to. Give the post's full address."));
    }

    private PostPage search(String path, PageRequest request) throws Refusal {
        Query query = request.query();
        Parameters search = Parameters.of("q", RedditSearch.words(query))
                .and("type", "link")
                .and("sort", "relevance")
                .and("t", RedditSearch.window(query, clock.instant()))
                .and("restrict_sr", query.target() instanceof Target.Community);
        return page(path, search, request);
    }

    private PostPage page(String path, Parameters parameters, PageRequest request) throws Refusal {
        return api.listing(api.get(path, parameters.and("limit", 100).and("after", request.cursor())))
                .page(clock.instant());
    }
}
