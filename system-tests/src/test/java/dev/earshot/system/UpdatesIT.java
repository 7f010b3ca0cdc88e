package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.client.WireMock;
import dev.earshot.contracts.event.Event;
import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.profile.Portrait;
import dev.earshot.contracts.profile.Profile;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.Results;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.contracts.run.RunState;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How an owner treats updates. While Reddit keeps the real worker waiting, the test sends its own. */
class UpdatesIT {
    private final Api api = Api.newAccount();

    @BeforeEach
    void resetReddit() {
        FakeReddit.reset();
    }

    @Test
    void aRepeatedUpdateAddsOnlyWhatIsNewAndAnEndedRunTakesNothing() {
        JsonNode run = atWork(FakeReddit.startHangingRun(api, api.newDataset()));
        RunRef ref = refOf(run);

        Kafka.publish(
                update(ref, 1, 2, null, "a"),
                update(ref, 1, 2, null, "a", "b"),
                update(ref, 7, 3, null, "other-attempt"));
        Kafka.publish(update(ref, 1, 3, Ending.COMPLETED), update(ref, 1, 4, Ending.failed("late"), "late"));
        Kafka.publish(ref.owner().updatesTopic(), ref.runId(), null);
        Kafka.publish(ref.owner().updatesTopic(), ref.runId(), "not an event, after " + ref.runId());

        await().atMost(Duration.ofSeconds(60))
                .until(() ->
                        Kafka.read("dataset-run-updates-dead-letters").contains("not an event, after " + ref.runId()));
        assertThat(statusOf(api.ended(run))).isEqualTo("completed");
        assertThat(api.ended(run).path("mentions_count").intValue()).isEqualTo(2);
        assertThat(ids(api.mentionsOf(run))).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aGapInTheUpdatesBringsANewAttempt() {
        JsonNode run = atWork(FakeReddit.startHangingRun(api, api.newDataset()));
        await().atMost(Duration.ofSeconds(60))
                .until(() -> !Earshot.platforms()
                        .findAll(WireMock.anyRequestedFor(WireMock.urlPathEqualTo("/search")))
                        .isEmpty());
        FakeReddit.onSearch(null, FakeReddit.page(0, 1, null));

        Kafka.publish(update(refOf(run), 1, 3, Ending.COMPLETED, "after-the-gap"));

        assertThat(ids(api.mentionsOf(api.ended(run)))).containsExactly("t3_p0");
        assertThat(Database.column(
                        "dataset-service",
                        "SELECT attempt FROM run WHERE id = '" + run.path("id").asText() + "'"))
                .containsExactly("2");
    }

    @Test
    void resultsThatCannotBeStoredFailTheirRunVisibly() {
        JsonNode run = atWork(FakeReddit.startHangingRun(api, api.newDataset()));

        Kafka.publish(update(
                refOf(run),
                1,
                2,
                null,
                Stream.generate(() -> UUID.randomUUID().toString()).limit(500).collect(Collectors.joining())));

        assertThat(api.ended(run).at("/status/steps/0/error_message").asText()).contains("could not be stored");
    }

    @Test
    void anUnreadableUpdateFailsItsRunVisiblyAndLaterOnesFlow() {
        JsonNode run = atWork(FakeReddit.startHangingRun(api, api.newDataset()));

        Kafka.publish("dataset-run-updates", run.path("id").asText(), "{\"type\": \"run_updated\", \"data\": 1");
        Kafka.publish("dataset-run-updates", run.path("id").asText(), null);

        assertThat(api.ended(run).at("/status/steps/0/error_message").asText()).contains("dead-letter");
        assertThat(statusOf(api.search(Bodies.prompt("coffee", "sample", "{count: 20}"))))
                .isEqualTo("completed");
    }

    @Test
    void everyAnalysisIsShownAndCanBeFilteredBy() {
        JsonNode run = atWork(FakeReddit.startHangingRun(api, api.newDataset()));
        List<Analysis> analyses = Arrays.stream(AnalysisAction.values())
                .filter(action -> action != AnalysisAction.SENTIMENT && action != AnalysisAction.EMOTIONS)
                .map(action -> new Analysis(
                        action,
                        action == AnalysisAction.QUESTIONS ? List.of() : List.of("Some " + action.wireName()),
                        Map.of(),
                        "local",
                        "1"))
                .toList();
        var results = Results.ofPosts(
                List.of(new CollectedPost(post("analysed"), analyses), new CollectedPost(post("plain"), List.of())),
                List.of());

        Kafka.publish(new Event.RunUpdated(refOf(run), 1, 2, RunState.initial(20), results, Ending.COMPLETED));
        api.ended(run);

        assertThat(api.mentions("""
                {filters: [[{type: 'content_topic', operator: 'any_of', values: ['SOME content_topics']},
                            {type: 'content_intention', operator: 'any_of', values: ['some intent']},
                            {type: 'tone_of_voice', operator: 'any_of', values: ['x', 'Some tone_of_voice']},
                            {type: 'hook', operator: 'any_of', values: ['Some hook']},
                            {type: 'cta', operator: 'any_of', values: ['Some cta']},
                            {type: 'mentioned_brands', operator: {type: 'contains', value: 'brand'}},
                            {type: 'mentioned_brands', operator: {type: 'equals', value: 'some mentioned_brands'}},
                            {type: 'country_code', values: ['US']}]]}"""))
                .singleElement()
                .satisfies(mention -> assertThat(Stream.of("/category", "/hook", "/questions", "/entities")
                                .map(field -> mention.at(field).toString()))
                        .containsExactly(
                                "\"Some content_category\"", "{\"text\":\"Some hook\"}", "[]", "[\"Some entities\"]"));
    }

    @Test
    void everyFieldOfAPortraitIsShownAndCanBeFilteredBy() {
        FakeReddit.on("/user/by_a/about", WireMock.notFound().withFixedDelay(15_000));
        String source = api.imported(Bodies.lines(Bodies.post("a", "{}")));
        JsonNode run = api.post(
                        "/v1/audience_datasets/" + api.newAudience() + "/runs",
                        json("{source_dataset_id: '%s'}", source))
                .data(202);
        await().atMost(Duration.ofSeconds(60))
                .until(() -> api.get(Api.pathOf(run)).data().at("/status/steps").size() == 1);
        var ref = new RunRef(
                RunOwner.AUDIENCE,
                api.accountId(),
                run.path("audience_dataset_id").asText(),
                run.path("id").asText());
        var portrait = new Portrait(
                80,
                "reason",
                null,
                "dry",
                List.of("Coffee"),
                List.of("Cycling"),
                List.of(),
                null,
                null,
                null,
                "summary",
                55,
                "local",
                "1");
        var facts = new Profile.Facts(null, null, null, null, true, null, null, "Norway", null);
        var activity = new Profile.Activity(1L, 0.25, null, null);
        Map<String, Object> metadata =
                Map.of("basis", "collected", "posts_in_dataset", 1, "comments_in_dataset", 0, "likes_in_dataset", 0);
        var profiles = List.of(
                new Profile(
                        "ap_" + "1".repeat(27), Source.X, "known", facts, activity, portrait, metadata, Instant.now()),
                new Profile(
                        "ap_" + "2".repeat(27),
                        Source.X,
                        "unknown",
                        Profile.Facts.UNKNOWN,
                        activity,
                        null,
                        metadata,
                        Instant.now()));

        Kafka.publish(
                new Event.RunUpdated(ref, 1, 3, RunState.initial(2), Results.ofProfiles(profiles), Ending.COMPLETED));
        api.ended(run);

        assertThat(column(api.everyPage("/v1/audience_profiles", """
                {sort: 'score', filters: [[{type: 'content_niche', operator: 'any_of', values: ['coffee']},
                            {type: 'interest_clusters', operator: 'any_of', values: ['Cycling']},
                            {type: 'location_country', values: ['norway']}, {type: 'source', values: ['x']}, {type: 'is_verified', value: true},
                            {type: 'engagement_rate', operator: {type: 'in_range', min_value: 0.25, max_value: 0.25}},
                            {type: 'authenticity_score', operator: {type: 'greater_than', value: 79}}]]}"""), "/summary"))
                .containsExactly("summary");
    }

    private JsonNode atWork(JsonNode run) {
        await().atMost(Duration.ofSeconds(60))
                .until(() -> statusOf(api.get(Api.pathOf(run)).data()).equals("working"));
        return run;
    }

    private RunRef refOf(JsonNode run) {
        return new RunRef(
                RunOwner.DATASET,
                api.accountId(),
                run.path("dataset_id").asText(),
                run.path("id").asText());
    }

    private static Event update(RunRef run, int attempt, long seq, Ending ending, String... postIds) {
        List<CollectedPost> posts = Arrays.stream(postIds)
                .map(id -> new CollectedPost(post(id), List.of()))
                .toList();
        return new Event.RunUpdated(run, attempt, seq, RunState.initial(20), Results.ofPosts(posts, List.of()), ending);
    }

    private static Post post(String id) {
        var author = new Author("ann", "u/ann", null, null, null, null);
        return new Post(
                Source.REDDIT,
                id,
                author,
                null,
                "text",
                null,
                null,
                List.of(),
                new Counts(null, 1L, null, null, Instant.now()),
                null);
    }
}
