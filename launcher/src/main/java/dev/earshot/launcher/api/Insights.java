package dev.earshot.launcher.api;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routes that explain a dataset: counts and themes. */
public record Insights(Api api) {

    public record Group(String key, long count) {}

    public record Theme(String title, long postCount, double meanSentimentScore) {}

    /** A pattern detection that has been started. */
    public record Detection(String runId, @Nullable String patternId, List<String> warnings) {

        public Run.Ref ref() {
            return new Run.Ref(runId, "/v1/pattern_detections/" + runId);
        }
    }

    public record Pattern(List<Theme> items) {}

    private record StatsQuery(List<String> datasetIds, String groupBy, int limit) {}

    private record NewDetection(String datasetId, @Nullable String researchQuestion) {}

    public List<Group> commonest(String datasetId, String groupBy, int limit) throws IOException, InterruptedException {
        return List.of(
                api.post("/v1/mentions/stats", new StatsQuery(List.of(datasetId), groupBy, limit), Group[].class));
    }

    public Detection detect(String datasetId, @Nullable String question) throws IOException, InterruptedException {
        return api.post("/v1/pattern_detections", new NewDetection(datasetId, question), Detection.class);
    }

    public Detection reread(Detection detection) throws IOException, InterruptedException {
        return api.get(detection.ref().path(), Detection.class);
    }

    /** Of a detection that has completed. */
    public List<Theme> themesOf(Detection detection) throws IOException, InterruptedException {
        return api.get("/v1/patterns/" + detection.patternId(), Pattern.class).items();
    }
}
