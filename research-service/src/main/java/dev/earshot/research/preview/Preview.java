package dev.earshot.research.preview;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.run.Report;
import java.time.Instant;
import java.util.List;

/** The first posts that a search found, kept as they were. They are in no dataset. */
public record Preview(
        String id, String query, List<Report.SourceReport> sources, List<Post> posts, Instant createdAt) {}
