package dev.earshot.contracts.run;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Source;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the rows of a table become posts.
 *
 * @param source for rows that name none
 * @param columns the columns that the user named; the others are recognised by their names
 * @param timeZone for times without one
 * @param dateOrder null to go by what the file's own dates prove
 */
public record TableOptions(
        Source source,
        Map<Field, String> columns,
        ZoneId timeZone,
        @Nullable DateOrder dateOrder) {
    public static final TableOptions DEFAULT = new TableOptions(Source.OTHER, Map.of(), ZoneOffset.UTC, null);

    /** What a column can hold. */
    public enum Field implements WireEnum {
        ID,
        TEXT,
        TITLE,
        AUTHOR,
        CREATED_AT,
        /** The time of day, where it is kept apart from the date. */
        TIME,
        URL,
        LIKES,
        COMMENTS,
        SHARES,
        VIEWS,
        LANGUAGE,
        SOURCE,
        /** When the counts were observed. */
        RETRIEVED_AT
    }

    public enum DateOrder implements WireEnum {
        DMY,
        MDY
    }
}
