package dev.earshot.datasets.mention;

import dev.earshot.kit.paging.Cursor;
import dev.earshot.kit.paging.Order;
import dev.earshot.kit.paging.PageRequest;
import dev.earshot.kit.sql.Sql;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * One page of some mentions.
 *
 * @param ranking for the sort by relevance, the mentions' keys from the best
 */
public record Selection(MentionScope scope, MentionSort sort, PageRequest page, List<Long> ranking) {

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
                new PageRequest("newest", Order.DESC, limit, after),
                List.of());
    }

    public Selection within(MentionScope narrower) {
        return new Selection(narrower, sort, page, ranking);
    }

    public Selection rankedAs(List<Long> keys) {
        return new Selection(scope, sort, page, keys);
    }

    public Selection at(PageRequest other) {
        return new Selection(scope, sort, other, ranking);
    }

    /** A ranking is made anew for each page, so a cursor's mention is looked for before its rank is trusted. */
    List<Listings.Entry> rankedEntries() {
        List<Long> keys = new ArrayList<>(ranking);
        if (page.order() == Order.ASC) {
            Collections.reverse(keys);
        }
        Cursor after = page.after();
        long from = 0;
        if (after != null) {
            int found = keys.indexOf(Long.valueOf(after.id()));
            from = found >= 0 ? found + 1 : Math.max(0, Objects.requireNonNullElse(after.key(), 0L));
        }
        return LongStream.range(from, keys.size())
                .limit(page.fetchSize())
                .mapToObj(rank -> new Listings.Entry(rank, keys.get((int) rank)))
                .toList();
    }
}
