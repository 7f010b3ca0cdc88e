package dev.earshot.worker.source.apify;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.kit.address.Target;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.Hashes;
import dev.earshot.worker.source.Item;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns requests for pages into actor runs. The addresses of single posts share one run for each source. An actor cannot
 * go on where it stopped, so a further page is a longer run, which pays for the earlier rows again.
 */
final class ApifyPages {
    private static final int MAX_ROUNDS = 3;

    private final Purchases purchases;
    private final Clock clock;

    /** A page's cursor: how many actor runs the query has had, and how many rows the last gave. */
    record Round(int number, int rows) {}

    /** Requests that one purchase answers. */
    private record Group(Purchases.Need need, List<PageRequest> requests) {}

    ApifyPages(Purchases purchases, Clock clock) {
        this.purchases = purchases;
        this.clock = clock;
    }

    /** No request's target is a link. */
    Map<PageRequest, Fetched<PostPage>> fetch(Errand errand, List<PageRequest> requests) {
        Map<PageRequest, Fetched<PostPage>> pages = new HashMap<>();
        List<Group> groups = new ArrayList<>();
        requests.stream()
                .filter(request -> postIdOf(request).isPresent())
                .collect(Collectors.groupingBy(request -> request.query().source()))
                .forEach((source, singles) -> groups.add(new Group(posts(Scrapers.of(source), singles), singles)));
        for (PageRequest request :
                requests.stream().filter(each -> postIdOf(each).isEmpty()).toList()) {
            if (isWorthAnotherRound(request)) {
                groups.add(new Group(listing(request), List.of(request)));
            } else {
                pages.put(
                        request,
                        new Fetched.Got<>(new PostPage(List.of(), null)
                                .despite(Refusal.partial(
                                        "The actor was not run again for %d more posts, as that would pay for the earlier ones again."
                                                .formatted(request.wanted())))));
            }
        }
        List<Harvest> harvests =
                purchases.buy(errand, groups.stream().map(Group::need).toList());
        for (int i = 0; i < groups.size(); i++) {
            Harvest harvest = harvests.get(i);
            List<PageRequest> asked = groups.get(i).requests();
            List<Post> posts = postsIn(harvest, asked.get(0).query().source());
            for (PageRequest request : asked) {
                pages.put(
                        request,
                        Fetched.one(
                                request,
                                each -> postIdOf(each).isPresent()
                                        ? single(each, asked, posts, harvest.orWait())
                                        : page(each, posts, harvest.orWait())));
            }
        }
        return pages;
    }

    private static Purchases.Need posts(Scraper scraper, List<PageRequest> singles) {
        List<String> addresses = singles.stream()
                .map(request ->
                        scraper.addressOf(request.query(), postIdOf(request).orElseThrow()))
                .distinct()
                .toList();
        return new Purchases.Need("posts", addresses, scraper::posts);
    }

    /** A tenth more than is wanted, since repeats and notices among the rows would otherwise call for another round. */
    private Purchases.Need listing(PageRequest request) {
        Query query = request.query();
        Round last = roundOf(request);
        int count = last.rows() + (last.number() + 1) * request.wanted() * 11 / 10;
        String subject =
                Hashes.of(Json.write(Arrays.asList(query.source(), query.url(), query.words(), last.number())));
        return new Purchases.Need(
                "listing",
                List.of(subject),
                unused -> Scrapers.of(query.source()).listing(query, count, clock.instant()));
    }

    private static boolean isWorthAnotherRound(PageRequest request) {
        Round last = roundOf(request);
        return last.number() < MAX_ROUNDS && request.wanted() * 10 >= last.rows();
    }

    private static PostPage page(PageRequest request, List<Post> posts, Harvest harvest) {
        String next = harvest.isFull()
                ? Json.write(
                        new Round(roundOf(request).number() + 1, harvest.rows().size()))
                : null;
        int unread = Math.max(0, harvest.rows().size() - posts.size());
        Refusal shortfall = harvest.shortfall() != null
                ? harvest.shortfall()
                : PostPage.of(posts, unread, null).shortfall();
        if (posts.isEmpty() && shortfall != null && shortfall.outcome() == Outcome.PARTIAL) {
            shortfall = Refusal.failed(shortfall.detail());
        }
        return new PostPage(posts, next, Map.of(), unread + harvest.fillers(), shortfall);
    }

    /** LinkedIn has several ids for one post, so the posts that match no address go to the addresses that match no post. */
    private static PostPage single(PageRequest request, List<PageRequest> group, List<Post> posts, Harvest harvest)
            throws Refusal {
        Set<String> asked =
                group.stream().flatMap(each -> postIdOf(each).stream()).collect(Collectors.toSet());
        Set<String> given = posts.stream().map(Post::id).collect(Collectors.toSet());
        String id = postIdOf(request).orElseThrow();
        Stream<Post> own = given.contains(id)
                ? posts.stream().filter(post -> post.id().equals(id))
                : posts.stream()
                        .filter(post -> post.source() == Source.LINKEDIN && !asked.contains(post.id()))
                        .skip(group.stream()
                                .takeWhile(each -> !each.equals(request))
                                .filter(each -> !given.contains(postIdOf(each).orElseThrow()))
                                .count());
        Optional<Post> post = own.findFirst();
        if (post.isPresent()) {
            return new PostPage(List.of(post.get()), null);
        }
        String missing = "The actor did not return the post.";
        Refusal cause = harvest.shortfall();
        throw cause == null || cause.outcome() == Outcome.PARTIAL
                ? Refusal.failed(missing + (cause == null ? " It may be private or deleted." : " " + cause.detail()))
                : cause.causing(missing);
    }

    private List<Post> postsIn(Harvest harvest, Source source) {
        Scraper scraper = Scrapers.of(source);
        return harvest.rows().stream()
                .filter(scraper::recognises)
                .flatMap(row -> Item.posts(scraper.read(row, clock.instant())).stream())
                .toList();
    }

    private static Round roundOf(PageRequest request) {
        return request.cursor() == null ? new Round(0, 0) : Json.read(request.cursor(), Round.class);
    }

    private static Optional<String> postIdOf(PageRequest request) {
        return request.query().target() instanceof Target.SinglePost post ? Optional.of(post.id()) : Optional.empty();
    }
}
