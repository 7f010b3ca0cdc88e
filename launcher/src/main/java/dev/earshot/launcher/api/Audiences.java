package dev.earshot.launcher.api;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routes about audience datasets, their runs and their profiles. */
public record Audiences(Api api) {
    public record Profile(
            String source,
            String username,
            @Nullable Long followerCount,
            @Nullable Long contentCount,
            @Nullable String postingCadence,
            @Nullable String summary,
            @Nullable String bio) {}

    private record NewAudience(String name) {}

    private record NewRun(String sourceDatasetId, int totalProfileCount) {}

    private record ProfileQuery(List<String> audienceDatasetIds, String sort, int limit) {}

    public String create(String name) throws IOException, InterruptedException {
        return api.post("/v1/audience_datasets", new NewAudience(name), Created.class)
                .id();
    }

    public Run.Ref profile(String id, String datasetId, int people) throws IOException, InterruptedException {
        String path = "/v1/audience_datasets/" + Api.encode(id);
        return Run.Ref.in(path, api.post(path + "/runs", new NewRun(datasetId, people), Created.class));
    }

    public List<Profile> mostActive(String id, int limit) throws IOException, InterruptedException {
        return api.postForPage(
                        "/v1/audience_profiles", new ProfileQuery(List.of(id), "content_count", limit), Profile.class)
                .items();
    }
}
