package dev.earshot.datasets.mention;

import dev.earshot.kit.paging.Cursor;
import dev.earshot.kit.paging.Order;
import dev.earshot.kit.paging.PageRequest;
import dev.earshot.kit.sql.Sql;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One page of some mentions. */
public record Selection(MentionScope scope, MentionSort sort, PageRequest page) {
    private static final Pattern KEY = Pattern.compile("\\d{1,18}");

    /** Whether a cursor could have come from a list of mentions. */
    public static boolean isSound(Cursor cursor) {
        return KEY.matcher(cursor.id()).matches();
    }

    /** The newest first, for another service that pages with cursors it was given. */
    public static Selection newest(
            String accountId, Set<String> datasetIds, Sql condition, @Nullable String cursor, int limit) {
        Cursor after = cursor == null ? null : Cursor.decode(cursor).orElseThrow();
        return new Selection(
                new MentionScope(accountId, datasetIds, condition),
                MentionSort.DATE,
                new PageRequest("newest", Order.DESC, limit, after));
    }
}
