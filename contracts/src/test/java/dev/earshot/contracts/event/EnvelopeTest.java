package dev.earshot.contracts.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.internal.RunStanding;
import dev.earshot.contracts.post.Analysed;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Embedding;
import dev.earshot.contracts.post.Perception;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.post.Themes;
import dev.earshot.contracts.profile.Profile;
import dev.earshot.contracts.run.AudiencePlan;
import dev.earshot.contracts.run.BackfillPlan;
import dev.earshot.contracts.run.DateRange;
import dev.earshot.contracts.run.Ending;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.PatternPlan;
import dev.earshot.contracts.run.Results;
import dev.earshot.contracts.run.RunOwner;
import dev.earshot.contracts.run.RunPlan;
import dev.earshot.contracts.run.RunRef;
import dev.earshot.contracts.run.RunState;
import dev.earshot.contracts.run.RunStatus;
import dev.earshot.contracts.run.SearchPlan;
import dev.earshot.contracts.run.SearchQuery;
import dev.earshot.contracts.run.TableOptions;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EnvelopeTest {
    private static final Instant NOW = Instant.parse("2026-05-01T12:00:00Z");
    private static final RunRef RUN = new RunRef(RunOwner.DATASET, "acc_1", "ds_1", "dr_1");

    static Stream<Event> events() {
        var query = new SearchQuery.Prompt(List.of(Source.HACKERNEWS), "cold brew");
        var range = new DateRange(LocalDate.parse("2026-01-01"), null);
        var actions = List.of(AnalysisAction.SENTIMENT);
        var search =
                new SearchPlan(query, 20, 10, range, "US", null, false, false, actions, Map.of(Source.X, "archive"));
        var table = new TableOptions(
                Source.X,
                Map.of(TableOptions.Field.CREATED_AT, "Posted"),
                ZoneId.of("Asia/Tokyo"),
                TableOptions.DateOrder.DMY);
        var upload = new ImportPlan(
                List.of(new ImportPlan.File("a.gz", 9)),
                actions,
                5,
                null,
                ImportPlan.Format.FOURCAT,
                "GBK",
                table,
                NOW);
        var author = new Author("ann", "u/ann", null, null, null, null);
        var counts = new Counts(null, 9_007_199_254_740_993L, 0L, null, NOW);
        var post = new Post(Source.REDDIT, "t3_a", author, "T", "text", null, "en", List.of(), counts, null);
        var facts = new Profile.Facts("Ann", null, null, null, true, 5L, null, null, null);
        var profile = new Profile(
                "ap_1", Source.X, "ann", facts, new Profile.Activity(1L, 0.5, null, null), null, Map.of(), NOW);
        var heard = new Perception("Hello", List.of(new Perception.Picture(0, "A cup")));
        var collected = new CollectedPost(post, List.of(), heard, new Embedding("v1", "AAE="));
        var themes =
                new Themes("Two", List.of(new Themes.Theme("Cups", "On cups", 0.5, List.of(post.ref()))), 9, "local");
        var results =
                new Results(List.of(collected), List.of(), List.of(profile), List.of(Analysed.of(collected)), themes);
        return Stream.of(
                new Event.RunRequested(RUN, 1, search),
                new Event.RunAccepted(RUN, upload, NOW),
                new Event.RunAccepted(RUN, new BackfillPlan(actions, 3, 4), NOW),
                new Event.RunAccepted(RUN, new PatternPlan("pat_1", null, "Why?", 9), NOW),
                new Event.RunAccepted(RUN, new AudiencePlan("ds_1", 850, NOW, Map.of()), NOW),
                new Event.RunUpdated(RUN, 2, 7, RunState.initial(20), results, Ending.failed("Blocked")),
                new Event.ContainerChanged(
                        RunOwner.AUDIENCE, "acc_1", "ad_1", Event.ContainerChanged.Change.RENAMED, null, NOW));
    }

    @Test
    void whatAnEarlierReleaseWroteIsReadWithNothingWhereItHadNoField() {
        Results results = Json.read("""
                {"posts": [{"post": {"source": "other", "id": "1"}, "analyses": []}], "comments": [], "profiles": []}""", Results.class);

        assertThat(results.analysed()).isEmpty();
        assertThat(results.posts().get(0).perception()).isEqualTo(Perception.NONE);
        assertThat(Json.read("{\"kind\": \"import\", \"files\": []}", RunPlan.class)
                        .maxMicroCredits())
                .isZero();
        assertThat(Json.read("{\"steps\": []}", RunState.class).llmPosts()).isZero();
    }

    @ParameterizedTest
    @MethodSource("events")
    void everyEventSurvivesTheWire(Event event) {
        Envelope sent = Envelope.of(event, NOW);
        assertThat(Envelope.parse(sent.toJson())).isEqualTo(sent);
    }

    @Test
    void fieldsThatAReaderDoesNotKnowAreIgnored() {
        Envelope read = Envelope.parse("""
                {"id": "e1", "type": "run_ended", "schema_version": 1, "occurred_at": "2026-05-01T12:00:01Z", "new": 1,
                 "data": {"run": {"owner": "dataset", "account_id": "acc_1", "container_id": "ds_1", "run_id": "dr_1"},
                          "kind": "newer", "ending": {"error": null}, "stored_count": 2, "micro_credits": 2000000,
                          "last": {"status": "completed", "attempt": 1, "seq": 3, "state": {
                              "steps": [], "progress": {"done": 0, "total": 20}, "checkpoint": null,
                              "report": {"sources": [], "skipped": 0, "problems": [], "warnings": []}}},
                          "ended_at": "2026-05-01T12:00:00Z", "newer": true}}""");

        var last = new RunStanding(RunStatus.COMPLETED, 1, 3, RunState.initial(20));
        assertThat(read.data()).isEqualTo(new Event.RunEnded(RUN, "newer", Ending.COMPLETED, last, 2, 2_000_000, NOW));
        assertThat(read.data().topic()).isEqualTo("dataset-changes");
    }

    @Test
    void aLaterSchemaVersionIsRefused() {
        String json = new Envelope("e1", 2, NOW, events().findFirst().orElseThrow()).toJson();
        assertThatThrownBy(() -> Envelope.parse(json)).hasMessageContaining("schema version 2");
    }
}
