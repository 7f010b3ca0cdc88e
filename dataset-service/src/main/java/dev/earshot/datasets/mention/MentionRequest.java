package dev.earshot.datasets.mention;

import dev.earshot.datasets.search.TextQuery;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.paging.PageRequest;
import java.util.List;
import java.util.Optional;

/** The body of {@code POST /v1/mentions}. The query is still to be applied to the selection. */
public record MentionRequest(
        Selection selection, Optional<TextQuery> query, boolean includeComments, Optional<Integer> maxTextLength) {

    private static final int DEFAULT_LIMIT = 20;
    private static final int MAX_COMMENTS = 100;

    public static MentionRequest read(String accountId, Input body) {
        return read(accountId, body, MentionSort.RELEVANCE);
    }

    /** Sorted by date unless it says otherwise, since relevance would end after a thousand. */
    public static MentionRequest readForExport(String accountId, Input body) {
        return read(accountId, body, MentionSort.DATE);
    }

    private static MentionRequest read(String accountId, Input body, MentionSort usualWithQuery) {
        Optional<TextQuery> query = TextQuery.read(body);
        MentionSort sort = body.get("sort")
                .optional(name -> name.choice(MentionSort.class))
                .orElse(query.isPresent() ? usualWithQuery : MentionSort.DATE);
        if (sort == MentionSort.RELEVANCE && query.isEmpty()) {
            throw body.get("sort").invalid("can be relevance only with q");
        }
        var selection = new Selection(
                MentionScope.read(accountId, body),
                sort,
                PageRequest.read(body, "mentions/" + sort.wireName(), DEFAULT_LIMIT, Selection::isSound),
                List.of());
        return new MentionRequest(
                selection,
                query,
                body.get("include_comments").optional(Input::bool).orElse(true),
                body.get("max_text_length").optional(length -> length.integer(1, Integer.MAX_VALUE)));
    }

    public int commentsEach() {
        return includeComments ? MAX_COMMENTS : 0;
    }
}
