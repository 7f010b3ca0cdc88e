package dev.earshot.contracts.post;

import java.util.List;

/** A post with the analyses that its run made of it. */
public record CollectedPost(Post post, List<Analysis> analyses) {}
