package dev.earshot.contracts.internal;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.run.Report;
import dev.earshot.contracts.run.SearchQuery;
import java.time.Duration;
import java.util.List;

/** A worker's answer to {@code POST PATH}: the first posts that a search would find. It stores nothing. */
public record Glimpse(List<Post> posts, List<Report.SourceReport> sources) {
    public static final String PATH = "/internal/v1/glimpses";
    public static final int POSTS = 20;
    public static final Duration PATIENCE = Duration.ofSeconds(90);

    public record Request(String previewId, SearchQuery.Prompt search) {}
}
