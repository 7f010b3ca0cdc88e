package dev.earshot.system;

import static dev.earshot.system.Api.ids;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContainersIT {
    private final Api api = Api.newAccount();

    @ParameterizedTest
    @ValueSource(strings = {"dataset", "audience_dataset"})
    void aContainerIsCreatedRenamedClearedAndDeleted(String noun) {
        JsonNode made =
                api.post("/v1/" + noun + "s", "{name: 'cold brew', unknown: 1}").data(201);
        String path = "/v1/" + noun + "s/" + made.path("id").asText();

        assertThat(api.get(path).data().path("created_at")).isEqualTo(made.path("created_at"));
        assertThat(api.call("PATCH", path, api.request()).data().path("name").asText())
                .isEqualTo("cold brew");
        assertThat(api.send("PATCH", path, "{name: \"'; DROP TABLE run; -- ? 😀\"}")
                        .data()
                        .path("name")
                        .asText())
                .isEqualTo("'; DROP TABLE run; -- ? 😀");
        assertThat(api.send("PATCH", path, "{name: ''}").data().path("name").isNull())
                .isTrue();
        assertThat(api.delete(path).status()).isEqualTo(204);

        api.get(path).refused(404, noun + "_not_found");
        api.delete(path).refused(404, noun + "_not_found");
        assertThat(api.get("/v1/" + noun + "s").data()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dataset", "audience_dataset"})
    void anotherAccountsContainerIsNotFoundOnAnyRoute(String noun) {
        String path = "/v1/" + noun + "s/"
                + Api.newAccount()
                        .post("/v1/" + noun + "s", "{name: 'theirs'}")
                        .data(201)
                        .path("id")
                        .asText();

        Stream.of(
                        api.get(path),
                        api.send("PATCH", path, "{name: 'mine'}"),
                        api.delete(path),
                        api.get(path + "/runs"),
                        api.post(path + "/runs", "{}"),
                        api.get(path + "/runs/x"))
                .forEach(answer -> answer.refused(404, noun + "_not_found"));
    }

    @Test
    void aRunIsFoundOnlyUnderItsOwnDataset() {
        JsonNode run = api.search(Bodies.prompt("cold brew", "sample", "{count: 20}"));
        Api stranger = Api.newAccount();

        api.get("/v1/datasets/" + api.newDataset() + "/runs/" + run.path("id").asText())
                .refused(404, "dataset_run_not_found");
        stranger.get("/v1/datasets/" + stranger.newDataset() + "/runs/"
                        + run.path("id").asText())
                .refused(404, "dataset_run_not_found");
    }

    @Test
    void aNameCountsCodePoints() {
        assertThat(api.post("/v1/datasets", "{name: '" + "😀".repeat(255) + "'}")
                        .status())
                .isEqualTo(201);
        api.post("/v1/datasets", "{name: '" + "😀".repeat(256) + "'}").invalidAt("body.name");
    }

    @Test
    void listsPageInCreationOrderAndACursorKeepsItsOrder() {
        List<String> made =
                IntStream.range(0, 12).mapToObj(n -> api.newDataset()).toList();
        Answer first = api.get("/v1/datasets?order=asc");
        String cursor = first.body().path("cursor").asText();

        assertThat(ids(first.data())).isEqualTo(made.subList(0, 10));
        assertThat(ids(api.get("/v1/datasets?order=asc&cursor=" + cursor).data()))
                .isEqualTo(made.subList(10, 12));
        assertThat(ids(api.get("/v1/datasets?limit=2").data())).containsExactly(made.get(11), made.get(10));
        api.get("/v1/datasets?cursor=" + cursor).invalidAt("query.cursor");
        api.get("/v1/datasets?cursor=" + "a".repeat(5000)).invalidAt("query.cursor");
    }
}
