package dev.earshot.contracts.post;

import org.jspecify.annotations.Nullable;

/**
 * Who wrote a post or a comment.
 *
 * @param username the handle without {@code u/} or {@code @}; null when the author is deleted or unknown
 * @param title the name as the platform shows it, such as {@code u/name} or {@code [deleted]}
 * @param headline the line under the name; on Reddit, the community
 */
public record Author(
        @Nullable String username,
        @Nullable String title,
        @Nullable String titleUrl,
        @Nullable String headline,
        @Nullable String headlineUrl,
        @Nullable Media avatar) {}
