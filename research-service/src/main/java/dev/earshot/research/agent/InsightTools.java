package dev.earshot.research.agent;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Source;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.erasure.Person;
import dev.earshot.research.desk.Audience;
import dev.earshot.research.desk.Desk;
import dev.earshot.research.desk.Reference;
import dev.earshot.research.desk.Themes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The tools that sum up a dataset's themes, or an audience. They cost nothing. */
record InsightTools(Desk desk) {
    private static final int POSTS_A_THEME = 2;
    private static final int EXCERPT = 220;
    private static final int PEOPLE = 8;

    private record Theme(String title, int posts, double meanSentiment, List<ShownPost> typical) {}

    private record Found(String patternId, int postsRead, List<Theme> themes, JsonNode warnings) {}

    List<Tool> tools() {
        return List.of(
                Tool.of(
                        "detect_patterns",
                        "Finds the themes of a dataset's English posts, and waits for them.",
                        List.of(
                                Tool.required("dataset_id", "Starts with ds_."),
                                Tool.optional(
                                        "question", "Narrows the posts first, as in: What do people complain about?")),
                        this::detect),
                Tool.of(
                        "read_pattern",
                        "Shows the themes that were found earlier.",
                        List.of(Tool.required("pattern_id", "Starts with pat_.")),
                        arguments -> shown(arguments.get("pattern_id").text(), Json.MAPPER.createArrayNode())),
                Tool.of(
                        "describe_audience",
                        "Shows an audience's commonest interests, brands and places, and its most relevant people.",
                        List.of(Tool.required("audience_dataset_id", "Starts with ad_.")),
                        this::describe));
    }

    private Object detect(Input arguments) {
        String datasetId = arguments.get("dataset_id").text();
        String question =
                arguments.get("question").optional(given -> given.text(0, 2000)).orElse("");
        JsonNode started =
                desk.post("/v1/pattern_detections", Map.of("dataset_id", datasetId, "research_question", question));
        desk.used(Reference.Type.DATASET, datasetId);
        JsonNode run = Runs.awaited(
                desk, "/v1/pattern_detections/" + started.path("run_id").asText());
        return run.hasNonNull("pattern_id")
                ? shown(run.path("pattern_id").asText(), run.path("warnings"))
                : Runs.summaryOf(run);
    }

    private Found shown(String patternId, JsonNode warnings) {
        Themes pattern = Themes.read(desk, patternId);
        List<Theme> themes = new ArrayList<>();
        pattern.withTypicalPosts(desk, POSTS_A_THEME)
                .forEach((item, posts) -> themes.add(new Theme(
                        item.title(),
                        item.postCount(),
                        item.meanSentimentScore(),
                        posts.stream()
                                .map(post -> ShownPost.of(post, "", EXCERPT))
                                .toList())));
        return new Found(pattern.id(), pattern.postsRead(), themes, warnings);
    }

    private Object describe(Input arguments) {
        String id = arguments.get("audience_dataset_id").text();
        Audience audience = Audience.read(desk, id);
        audience.commonest()
                .values()
                .forEach(tallies -> tallies.forEach(tally -> desk.names().addTermsOf(String.valueOf(tally.key()))));
        JsonNode people = desk.post(
                "/v1/audience_profiles", Map.of("audience_dataset_ids", List.of(id), "sort", "score", "limit", PEOPLE));
        for (JsonNode person : people) {
            desk.saw(new Person(
                    WireEnum.of(Source.class, person.path("source").asText()),
                    person.path("username").asText()));
            ((ObjectNode) person).retain("source", "username", "follower_count", "occupation", "summary");
        }
        return Map.of("audience", audience, "most_relevant", people);
    }
}
