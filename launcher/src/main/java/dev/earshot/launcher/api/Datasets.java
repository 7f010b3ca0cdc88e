package dev.earshot.launcher.api;

import dev.earshot.launcher.api.Api.Page;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The routes about datasets, their runs and their mentions. */
public record Datasets(Api api) {
    public record Search(
            Query searchQuery,
            @Nullable Integer count,
            @Nullable Integer numCommentsPerPost,
            List<String> contentAnalysisActions,
            @Nullable Map<String, String> providers) {}

    public sealed interface Query {}

    public record Addresses(String type, List<Address> sourceUrls) implements Query {
        public static Addresses of(String source, List<String> urls, @Nullable String words) {
            return new Addresses(
                    "url",
                    urls.stream().map(url -> new Address(source, url, words)).toList());
        }
    }

    public record Address(
            String source, String url, @Nullable String text) {}

    public record Prompt(String type, List<String> sources, String searchQuery) implements Query {
        public static Prompt of(String words, List<String> sources) {
            return new Prompt("prompt", sources, words);
        }
    }

    private record NewDataset(String name) {}

    private record MentionQuery(
            List<String> datasetIds,
            String sort,
            int limit,
            boolean includeComments,
            @Nullable String cursor) {}

    public String create(String name) throws IOException, InterruptedException {
        return api.post("/v1/datasets", new NewDataset(name), Created.class).id();
    }

    /** Fails unless the caller has that dataset. */
    public String existing(String id) throws IOException, InterruptedException {
        return api.get(path(id), Created.class).id();
    }

    public void delete(String id) throws InterruptedException {
        api.delete(path(id));
    }

    public Run.Ref search(String id, Search search) throws IOException, InterruptedException {
        return Run.Ref.in(path(id), api.post(path(id) + "/runs", search, Created.class));
    }

    public Run.Ref importFiles(String id, Upload upload, List<String> analyses, Map<String, String> options)
            throws IOException, InterruptedException {
        Map<String, String> parameters = new TreeMap<>(options);
        parameters.put("content_analysis_actions", String.join(",", analyses));
        String query = parameters.entrySet().stream()
                .map(parameter -> parameter.getKey() + "=" + Api.encode(parameter.getValue()))
                .collect(Collectors.joining("&", "?", ""));
        return Run.Ref.in(path(id), api.upload(path(id) + "/imports" + query, upload, Created.class));
    }

    /** The most liked posts first, in as many pages of 100 as are allowed. */
    public List<Mention> mostLiked(String id, int pages) throws IOException, InterruptedException {
        List<Mention> mentions = new ArrayList<>();
        String cursor = null;
        for (int read = 0; read < pages && (read == 0 || cursor != null); read++) {
            Page<Mention> page = api.postForPage(
                    "/v1/mentions", new MentionQuery(List.of(id), "likes", 100, false, cursor), Mention.class);
            mentions.addAll(page.items());
            cursor = page.cursor();
        }
        return mentions;
    }

    private static String path(String id) {
        return "/v1/datasets/" + Api.encode(id);
    }
}
