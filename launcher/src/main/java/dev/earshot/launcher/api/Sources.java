package dev.earshot.launcher.api;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The route that says how each source can be reached. */
public record Sources(Api api) {
    public record Source(String source, List<Provider> providers) {}

    public record Provider(
            String name,
            boolean configured,
            List<String> needs,
            @Nullable String note) {}

    public List<Source> all() throws IOException, InterruptedException {
        return List.of(api.get("/v1/sources", Source[].class));
    }
}
