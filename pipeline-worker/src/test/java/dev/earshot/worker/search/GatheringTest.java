package dev.earshot.worker.search;

import static dev.earshot.worker.source.Requests.prompt;
import static dev.earshot.worker.source.Requests.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Errand;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.PlatformProvider;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Provider;
import dev.earshot.worker.source.Providers;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each platform is a script of answers. A wait is a postponement: all is dropped but the checkpoint. */
class GatheringTest {
    private static final Refusal LIMIT = Refusal.throttled("Limit.", Duration.ofMinutes(10));

    private final List<Query> queries = new ArrayList<>();
    private final List<Provider> providers = new ArrayList<>();
    private final List<String> asked = Collections.synchronizedList(new ArrayList<>());
    private final List<Post> posts = new ArrayList<>();
    private final List<Comment> comments = new ArrayList<>();
    private Instant now = Instant.EPOCH;
    private int waits;

    @Test
    void aPromptsQueriesTakeTurnsAndShareWhatIsWanted() {
        lane(
                prompt(Source.X, "tea OR coffee"),
                request -> request.query().words().equals("tea") ? page("t", 0, 2, "more") : page("t", 1, 3, null));

        Report report = gather(100);

        assertThat(asked).containsExactly("tea null 50", "coffee null 98", "tea more 97");
        assertThat(report.sources())
                .containsExactly(new Report.SourceReport(
                        Source.X,
                        "script",
                        Outcome.OK,
                        3,
                        "A page only repeated earlier posts, so paging stopped there."));
    }

    @Test
    void aSourceThatWaitsKeepsItsShareAndCostsTheOthersNoSecondCall() {
        lane(prompt(Source.REDDIT, "a"), request -> waits == 0 ? refuse(LIMIT) : page("a", 0, 100, null));
        lane(prompt(Source.YOUTUBE, "b"), request -> page("b", 0, 100, null));

        Report report = gather(40);

        assertThat(report.sources()).extracting(Report.SourceReport::count).containsExactly(20L, 20L);
        assertThat(asked).containsExactlyInAnyOrder("a null 20", "b null 20", "a null 20");
    }

    @Test
    void aWindowSmallerThanABatchStillGetsEveryThreadOnce() {
        var calls = new AtomicInteger();
        lane(
                prompt(Source.REDDIT, "a"),
                request -> PostPage.of(page("a", 0, 40, null).posts(), 1, null),
                request -> {
                    synchronized (calls) {
                        return calls.get() >= 5 * (waits + 1)
                                ? refuse(LIMIT)
                                : thread(request, calls.incrementAndGet());
                    }
                });

        Report report = gather(100);

        assertThat(comments).extracting(Comment::post).hasSize(40).doesNotHaveDuplicates();
        assertThat(posts).hasSize(40);
        assertThat(waits).isEqualTo(7);
        assertThat(report.skipped()).isEqualTo(1);
        assertThat(report.sources().get(0).outcome()).isEqualTo(Outcome.OK);
    }

    @Test
    void aLimitThatNeverLiftsIsWaitedForThreeTimesAndThePostsAreKept() {
        lane(prompt(Source.REDDIT, "a"), request -> page("a", 0, 60, null), request -> refuse(LIMIT));
        lane(prompt(Source.X, "b"), request -> refuse(LIMIT));

        Report report = gather(100);

        assertThat(waits).isEqualTo(Fetched.MAX_WAITS);
        assertThat(report.sources())
                .extracting(Report.SourceReport::outcome, Report.SourceReport::count)
                .containsExactly(tuple(Outcome.THROTTLED, 60L), tuple(Outcome.THROTTLED, 0L));
    }

    @Test
    void commentsAreNoLongerAskedForWhenThreadAfterThreadHangs() {
        var calls = new AtomicInteger();
        lane(prompt(Source.REDDIT, "a"), request -> page("a", 0, 200, null), request -> {
            calls.incrementAndGet();
            throw Refusal.failed("No answer.");
        });

        Report report = gather(200);

        assertThat(calls).hasValue(48);
        assertThat(report.sources())
                .containsExactly(new Report.SourceReport(
                        Source.REDDIT,
                        "script",
                        Outcome.PARTIAL,
                        200,
                        "Some comments are missing. No answer. Later posts were collected without their comments."));
    }

    @Test
    void aFailedPageEndsItsQueryAndASpentQuotaItsSource() {
        lane(
                prompt(Source.X, "a OR b OR c"),
                request -> request.query().words().equals("a")
                        ? page("a", 0, 1, "more").despite(Refusal.failed("Broken."))
                        : page("b", 0, 1, "more").despite(Refusal.throttled("Spent.", null)));

        assertThat(gather(100).sources().get(0).detail()).isEqualTo("Broken. Spent.");
        assertThat(posts).hasSize(2);
        assertThat(asked).hasSize(2);
    }

    @Test
    void addressesBeyondTheCountAreNotFetchedAndAreNotCalledEmpty() {
        IntStream.range(0, 30)
                .forEach(n -> lane(url(Source.X, "x.com/user" + n), request -> page("u" + n + "-", 0, 5, null)));
        lane(url(Source.TIKTOK, "tiktok.com/@ann"), request -> page("t", 0, 5, null));

        Report report = gather(20);

        assertThat(asked).hasSize(20);
        assertThat(report.sources().get(1).outcome()).isEqualTo(Outcome.OK);
        assertThat(report.sources().get(1).detail()).contains("reached its count before the turn of 1");
    }

    @Test
    void anOversizePostIsCutAndAFaultInOneAnswerCostsThatAlone() {
        var huge = new Post(
                Source.RSS,
                "1",
                Authors.of(Source.RSS, null),
                "t".repeat(9000),
                "x".repeat(90_000),
                null,
                null,
                List.of(),
                counts(),
                null);
        lane(prompt(Source.RSS, "a"), request -> new PostPage(List.of(huge), null));
        lane(prompt(Source.X, "b"), request -> page("b", 0, Integer.parseInt("many"), null));

        Report report = gather(20);

        assertThat(posts)
                .extracting(post -> post.title().length(), post -> post.text().length())
                .containsExactly(tuple(2000, Bounds.MAX_TEXT));
        assertThat(report.sources().get(0).detail()).contains("Texts were cut");
        assertThat(report.sources().get(1).outcome()).isEqualTo(Outcome.FAILED);
    }

    private Report gather(int count) {
        var plan = new SearchPlan(null, count, 10, null, "US", null, false, false, List.of(), Map.of());
        Gathering gathering = resume(plan, SearchCheckpoint.initial(queries.size()));
        while (!gathering.isDone()) {
            Optional<Duration> idle = gathering.idleFor();
            if (idle.isPresent()) {
                waits++;
                now = now.plus(idle.get());
                gathering = resume(plan, Json.read(Json.write(gathering.checkpoint()), SearchCheckpoint.class));
            } else {
                Gathering.Batch batch = gathering.next();
                posts.addAll(batch.posts());
                comments.addAll(batch.comments());
            }
        }
        return SearchReports.of(plan, gathering.lanes());
    }

    private Gathering resume(SearchPlan plan, SearchCheckpoint from) {
        List<Lane> lanes = IntStream.range(0, queries.size())
                .mapToObj(i -> new Lane(
                        queries.get(i),
                        new Providers.Choice.Ready(providers.get(i)),
                        from.lanes().get(i)))
                .toList();
        return new Gathering(
                plan,
                lanes,
                from.taken(),
                new Errand("dr_1", () -> {}),
                post -> post,
                Clock.fixed(now, ZoneOffset.UTC));
    }

    private void lane(Query query, Fetched.Call<PageRequest, PostPage> pages) {
        lane(query, pages, request -> Replies.NONE);
    }

    private void lane(
            Query query, Fetched.Call<PageRequest, PostPage> pages, Fetched.Call<ThreadRequest, Replies> threads) {
        queries.add(query);
        providers.add(new PlatformProvider() {
            @Override
            public String name() {
                return "script";
            }

            @Override
            public PostPage posts(PageRequest request) throws Refusal {
                asked.add(request.query().words() + " " + request.cursor() + " " + request.wanted());
                return pages.with(request);
            }

            @Override
            public Replies comments(ThreadRequest request) throws Refusal {
                return threads.with(request);
            }
        });
    }

    private static <T> T refuse(Refusal refusal) throws Refusal {
        throw refusal;
    }

    private static Replies thread(ThreadRequest request, int id) {
        return Replies.of(List.of(new Comment(
                request.post().ref(), "c" + id, null, request.post().author(), "Yes", null, null, Instant.EPOCH)));
    }

    private static PostPage page(String prefix, int from, int to, String next) {
        return new PostPage(
                IntStream.range(from, to)
                        .mapToObj(n -> new Post(
                                Source.X,
                                prefix + n,
                                Authors.of(Source.X, null),
                                null,
                                "Text",
                                null,
                                null,
                                List.of(),
                                counts(),
                                null))
                        .toList(),
                next);
    }

    private static Counts counts() {
        return new Counts(null, null, null, null, Instant.EPOCH);
    }
}
