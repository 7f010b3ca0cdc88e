package dev.earshot.worker.source;

import dev.earshot.contracts.post.Post;

/**
 * Asks for a post's comments.
 *
 * @param threadId what the post's page said that its comments are found by; else the post's id
 */
public record ThreadRequest(Query query, Post post, String threadId, int limit) {}
