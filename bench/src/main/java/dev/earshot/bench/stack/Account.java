package dev.earshot.bench.stack;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.bench.Failure;
import dev.earshot.bench.data.PostFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** What the benchmark does through the API. Whatever starts a run returns once that has completed. */
public record Account(Client client) {
    public static final String PLAIN = "embed=false";

    public String id() {
        return client.get("/v1/me").at("/data/account_id").asText();
    }

    public String newDataset(String name) {
        return client.post("/v1/datasets", Map.of("name", name)).at("/data/id").asText();
    }

    /** The newest of that name, if it has so many posts. */
    public Optional<String> dataset(String name, int posts) {
        return client.get("/v1/datasets?limit=100")
                .path("data")
                .valueStream()
                .filter(dataset -> dataset.path("name").asText().equals(name)
                        && dataset.path("mentions_count").asInt() == posts)
                .map(dataset -> dataset.path("id").asText())
                .findFirst();
    }

    /** Gives the id of the new dataset. */
    public String imported(String name, PostFile file, String options) {
        String dataset = newDataset(name);
        await(dataset, client.upload("/v1/datasets/" + dataset + "/imports?" + options, file.path()), file.posts());
        return dataset;
    }

    /** Searches the {@link Platform}, with comments. Other words find other posts. */
    public void search(String dataset, int posts) {
        var query = Map.of(
                "type",
                "prompt",
                "sources",
                List.of("reddit"),
                "search_query",
                "topic" + ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE));
        await(
                dataset,
                client.post("/v1/datasets/" + dataset + "/runs", Map.of("search_query", query, "count", posts)),
                posts);
    }

    public void findThemes(String dataset) {
        completed("/v1/pattern_detections/"
                + client.post("/v1/pattern_detections", Map.of("dataset_id", dataset))
                        .at("/data/run_id")
                        .asText());
    }

    /** Work that asks for a page of mentions. An empty page would be quick, and is refused beforehand. */
    public Runnable page(Map<String, ?> body) {
        if (client.post("/v1/mentions", body).path("data").isEmpty()) {
            throw new Failure("No post matches " + body);
        }
        return client.call("/v1/mentions", body);
    }

    private void await(String dataset, JsonNode accepted, int posts) {
        JsonNode run = completed(
                "/v1/datasets/" + dataset + "/runs/" + accepted.at("/data/id").asText());
        if (run.path("mentions_count").asInt() != posts
                || !run.at("/report/sources/0/outcome").asText().equals("ok")) {
            throw new Failure("A run of " + posts + " posts fell short: " + run);
        }
    }

    private JsonNode completed(String path) {
        while (true) {
            JsonNode run = client.get(path + "?wait=60").path("data");
            String status = run.at("/status/type").asText();
            if (status.equals("completed")) {
                return run;
            }
            if (status.equals("failed")) {
                throw new Failure("A run failed: " + run);
            }
        }
    }
}
