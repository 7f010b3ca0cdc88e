package dev.earshot.worker.source.apify;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.Person;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Provider;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import dev.earshot.worker.source.call.ShortLinks;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The platforms that have no usable API, through other people's actors on Apify. A batch is one actor run. */
@Singleton
class ApifyProvider implements Provider {
    private final ApifyApi api;
    private final Purchases purchases;
    private final ShortLinks links;
    private final Clock clock;

    ApifyProvider(ApifyApi api, Purchases purchases, ShortLinks links, Clock clock) {
        this.api = api;
        this.purchases = purchases;
        this.links = links;
        this.clock = clock;
    }

    @Override
    public String name() {
        return Source.APIFY;
    }

    @Override
    public List<String> needs(String accountId, Source source) {
        return api.isSetUp() ? List.of() : List.of("EARSHOT_APIFY_TOKEN");
    }

    @Override
    public Optional<String> caveat(Query query) {
        return Scrapers.of(query.source()).caveat(query);
    }

    @Override
    public boolean searchesByCountry(Query query) {
        return Scrapers.of(query.source()).searchesByCountry(query);
    }

    @Override
    public List<Fetched<PostPage>> pages(Errand errand, List<PageRequest> requests) {
        List<Fetched<PageRequest>> resolved = Fetched.all(
                requests,
                request -> new PageRequest(
                        links.resolve(request.query(), api.baseUrl()), request.cursor(), request.wanted()));
        List<PageRequest> usable = resolved.stream()
                .flatMap(request -> request.value().stream())
                .distinct()
                .toList();
        Map<PageRequest, Fetched<PostPage>> pages = new ApifyPages(purchases, clock).fetch(errand, usable);
        return resolved.stream()
                .map(request -> request.then(
                        found -> Objects.requireNonNull(pages.get(found)).orThrow()))
                .toList();
    }

    @Override
    public List<Fetched<Replies>> threads(Errand errand, List<ThreadRequest> requests) {
        List<Source> sources = requests.stream()
                .map(request -> request.post().source())
                .distinct()
                .toList();
        List<Harvest> harvests = purchases.buy(
                errand,
                sources.stream().map(source -> comments(source, requests)).toList());
        Map<PostRef, List<Comment>> comments = IntStream.range(0, sources.size())
                .boxed()
                .flatMap(i -> harvests.get(i).rows().stream()
                        .flatMap(row -> Scrapers.of(sources.get(i)).readComments(row, clock.instant()).stream()))
                .collect(Collectors.groupingBy(Comment::post));
        return Fetched.all(requests, request -> {
            Source source = request.post().source();
            Harvest harvest = harvests.get(sources.indexOf(source)).orWait();
            List<Comment> own = comments.getOrDefault(request.post().ref(), List.of());
            boolean gaveAny = comments.keySet().stream().anyMatch(post -> post.source() == source);
            return replies(request, own, harvest, gaveAny);
        });
    }

    @Override
    public List<Fetched<Optional<Person>>> people(Errand errand, Source source, List<String> usernames) {
        Scraper scraper = Scrapers.of(source);
        List<Function<List<String>, Order>> orders = scraper.profiles(clock.instant());
        List<Purchases.Need> needs = IntStream.range(0, orders.size())
                .mapToObj(i ->
                        new Purchases.Need("people/" + source.wireName() + "/" + i, usernames, orders.get(i)::apply))
                .toList();
        Harvest harvest = purchases.buy(errand, needs).stream().reduce(Harvest.NONE, Harvest::and);
        List<Item> items = harvest.rows().stream()
                .filter(scraper::recognises)
                .flatMap(row -> scraper.read(row, clock.instant()).stream())
                .toList();
        return Fetched.all(usernames, username -> {
            Optional<Person> person = harvest.orWait().rows().stream()
                    .flatMap(row -> scraper.readPerson(row, username).stream())
                    .findFirst()
                    .map(fields -> fields.who(
                            Item.posts(items).stream()
                                    .filter(post -> username.equalsIgnoreCase(
                                            post.author().username()))
                                    .toList(),
                            Item.comments(items).stream()
                                    .filter(comment -> username.equalsIgnoreCase(
                                            comment.author().username()))
                                    .toList()));
            if (person.isEmpty() && harvest.shortfall() != null) {
                throw harvest.shortfall();
            }
            return person;
        });
    }

    private static Purchases.Need comments(Source source, List<ThreadRequest> requests) {
        List<String> urls = requests.stream()
                .filter(request -> request.post().source() == source)
                .flatMap(request -> Stream.ofNullable(request.post().url()))
                .toList();
        return new Purchases.Need(
                "comments",
                urls,
                uncovered ->
                        Scrapers.of(source).comments(uncovered, requests.get(0).limit()));
    }

    private static Replies replies(ThreadRequest request, List<Comment> own, Harvest harvest, boolean gaveAny)
            throws Refusal {
        Refusal trouble = harvest.shortfall();
        boolean brokeOff = trouble != null && trouble.outcome() != Outcome.PARTIAL;
        if (!own.isEmpty()) {
            return Replies.mostLiked(own, request.limit(), brokeOff && own.size() < request.limit() ? trouble : null);
        }
        if (trouble != null) {
            if (brokeOff) {
                throw trouble;
            }
            return new Replies(List.of(), trouble);
        }
        // One post's comments may all be hidden, but not a whole batch's; and a full batch may have had no room for
        // them.
        boolean isSuspect = request.post().counts().comments() != null && (harvest.isFull() || !gaveAny);
        return isSuspect
                ? new Replies(List.of(), Refusal.partial("The actor returned none for a post that has some."))
                : Replies.NONE;
    }
}
