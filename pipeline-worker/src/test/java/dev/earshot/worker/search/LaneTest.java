package dev.earshot.worker.search;

import static dev.earshot.worker.source.Requests.prompt;
import static dev.earshot.worker.source.Requests.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.Outcome;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Fetched;
import dev.earshot.worker.source.PageRequest;
import dev.earshot.worker.source.PlatformProvider;
import dev.earshot.worker.source.PostPage;
import dev.earshot.worker.source.Providers;
import dev.earshot.worker.source.Query;
import dev.earshot.worker.source.Refusal;
import dev.earshot.worker.source.Replies;
import dev.earshot.worker.source.ThreadRequest;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LaneTest {
    private static final Query PROMPT = prompt(Source.BLUESKY, "tea OR coffee");

    /** A lane only asks its provider about prompts and posts; its search does the fetching. */
    private static final Providers.Choice PROVIDER = new Providers.Choice.Ready(new PlatformProvider() {
        @Override
        public String name() {
            return "bluesky";
        }

        @Override
        public PostPage posts(PageRequest request) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Replies comments(ThreadRequest request) {
            throw new UnsupportedOperationException();
        }
    });

    private final Set<PostRef> taken = new HashSet<>();
    private final Lane lane =
            new Lane(PROMPT, PROVIDER, SearchCheckpoint.initial(1).lanes().get(0));

    @Test
    void queriesTakeTurnsAndShareWhatIsWanted() {
        assertThat(due(lane)).containsExactly("tea", null, 50);
        useUp(page("t2", "a", "b"));
        assertThat(due(lane)).containsExactly("coffee", null, 100);
        useUp(page(null, "b", "c"));
        assertThat(due(lane)).containsExactly("tea", "t2", 100);
        useUp(page("t3", "a"));

        assertThat(lane.isOpen()).isFalse();
        assertThat(lane.state().count()).isEqualTo(3);
        assertThat(lane.state().log())
                .isEqualTo(
                        new LaneLog(null, List.of("A page only repeated earlier posts, so paging stopped there."), 0));
    }

    @Test
    void aResumedLaneReadsItsUnfinishedPageAgain() {
        useUp(page("t2", "a"));
        lane.receive(page("c2", "b", "c"), post -> post);
        lane.take(taken);

        var resumed = new Lane(PROMPT, PROVIDER, Json.read(Json.write(lane.state()), SearchCheckpoint.LaneState.class));

        assertThat(due(resumed)).containsExactly("coffee", null, 100);
        assertThat(resumed.state()).isEqualTo(lane.state());
    }

    @Test
    void aPageThatCameWithASpentQuotaIsKeptAndIsTheLast() {
        useUp(page("t2", "a").despite(Refusal.throttled("Spent.", null)));

        assertThat(taken).hasSize(1);
        assertThat(lane.isOpen()).isFalse();
        assertThat(lane.state().log().trouble()).isEqualTo(Outcome.THROTTLED);
    }

    @Test
    void commentsAreNoLongerAskedForWhenThreadAfterThreadHangs() {
        Post post = page(null, "a").posts().get(0);
        for (int missed = 0; missed < 20; missed++) {
            assertThat(lane.threadRequest(post, 5)).isPresent();
            lane.commentsOf(new Fetched.Refused<>(Refusal.failed("No answer " + missed + ".")));
        }

        assertThat(lane.threadRequest(post, 5)).isEmpty();
        assertThat(lane.state().log().trouble()).isEqualTo(Outcome.PARTIAL);
        assertThat(lane.state().log().details())
                .containsExactly(
                        "Some comments are missing. No answer 0.",
                        "Later posts were collected without their comments.");
    }

    @Test
    void aProviderThatFailsOnOneAnswerLosesThatAlone() {
        List<Fetched<Integer>> answers = Fetched.all(List.of("1", "two"), Integer::valueOf);

        assertThat(answers.get(0)).isEqualTo(new Fetched.Got<>(1));
        assertThat(refusalOf(answers.get(1)::orThrow).outcome()).isEqualTo(Outcome.FAILED);
    }

    private void useUp(PostPage page) {
        lane.receive(page, post -> post);
        page.posts().forEach(post -> lane.take(taken));
    }

    private static List<Object> due(Lane lane) {
        PageRequest request = lane.pageRequest(100);
        return Arrays.asList(request.query().words(), request.cursor(), request.wanted());
    }

    private static PostPage page(String next, String... ids) {
        var counts = new Counts(null, null, null, null, Instant.EPOCH);
        return new PostPage(
                Stream.of(ids)
                        .map(id -> new Post(
                                Source.BLUESKY,
                                id,
                                Authors.of(Source.BLUESKY, null),
                                null,
                                id,
                                null,
                                null,
                                List.of(),
                                counts,
                                null))
                        .toList(),
                next);
    }
}
