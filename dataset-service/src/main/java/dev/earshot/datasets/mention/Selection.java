package dev.earshot.datasets.mention;

import dev.earshot.kit.paging.Cursor;
import dev.earshot.kit.paging.Order;
import dev.earshot.kit.paging.PageRequest;
import dev.earshot.kit.sql.Sql;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which mentions of an account are wanted, and which page of them.
 *
 * @param datasetIds live datasets of the account; none means all
 * @param condition over {@code listing l} and {@code mention m}
 */
public record Selection(String accountId, Set<String> datasetIds, Sql condition, MentionSort sort, PageRequest page) {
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
                accountId,
                datasetIds,
                condition,
                MentionSort.DATE,
                new PageRequest("newest", Order.DESC, limit, after));
    }
}
