package dev.earshot.datasets.mention;

import dev.earshot.kit.api.Input;
import dev.earshot.kit.paging.PageRequest;

/** The body of {@code POST /v1/mentions}. */
public record MentionRequest(Selection selection, boolean includeComments) {
    private static final int DEFAULT_LIMIT = 20;
    private static final int MAX_COMMENTS = 100;

    public static MentionRequest read(String accountId, Input body) {
        MentionSort sort = body.get("sort")
                .optional(name -> name.choice(MentionSort.class))
                .orElse(MentionSort.DATE);
        var selection = new Selection(
                MentionScope.read(accountId, body),
                sort,
                PageRequest.read(body, "mentions/" + sort.wireName(), DEFAULT_LIMIT, Selection::isSound));
        return new MentionRequest(
                selection, body.get("include_comments").optional(Input::bool).orElse(true));
    }

    public int commentsEach() {
        return includeComments ? MAX_COMMENTS : 0;
    }
}
