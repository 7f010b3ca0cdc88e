package dev.earshot.worker.source;

import org.jspecify.annotations.Nullable;

/**
 * Asks for a page of a query's posts.
 *
 * @param cursor null for the first page
 * @param wanted how many more posts the run expects of this query, which matters where each is paid for
 */
public record PageRequest(Query query, @Nullable String cursor, int wanted) {}
