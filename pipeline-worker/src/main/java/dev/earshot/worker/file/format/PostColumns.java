package dev.earshot.worker.file.format;

import static java.util.Map.entry;

import dev.earshot.contracts.run.TableOptions;
import dev.earshot.contracts.run.TableOptions.Field;
import dev.earshot.worker.file.table.Cell;
import dev.earshot.worker.file.table.Likeness;
import dev.earshot.worker.file.table.Row;
import dev.earshot.worker.file.table.Spelling;
import dev.earshot.worker.file.table.SplitDate;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Which column of a table holds each field of a post. */
final class PostColumns {
    /** The names of each field, best first, as {@link Spelling#key} leaves them. */
    private static final Map<Field, List<String>> NAMES = new EnumMap<>(Map.ofEntries(
            names(Field.ID, "idstr id commentid reviewid messageid mentionid postid tweetid statusid videoid"),
            names(
                    Field.TEXT,
                    "fulltext text body content message selftext caption posttext postcontent tweettext tweet "
                            + "commenttext comment reviewtext review feedback post description"),
            names(Field.TITLE, "title subject headline posttitle"),
            names(
                    Field.AUTHOR,
                    "author user username authorusername userusername screenname userscreenname handle "
                            + "ownerusername authormetaname authorname"),
            names(
                    Field.CREATED_AT,
                    "unixtimestamp createdat createdutc date timestamp datetime created createdtime "
                            + "createtime createddate publishedat published pubdate postedat posted postdate "
                            + "dateposted postedon posteddate createdon datecreated publishedon datepublished publishdate "
                            + "publisheddate commentdate reviewdate createdatutc dateutc time"),
            names(Field.TIME, "time"),
            names(Field.URL, "url posturl tweeturl tiktokurl webvideourl permalink link"),
            names(
                    Field.LIKES,
                    "likes numlikes likecount likescount score favoritecount favorites upvotes reactions "
                            + "diggcount publicmetricslikecount"),
            names(
                    Field.COMMENTS,
                    "numcomments commentcount commentscount comments replycount replies publicmetricsreplycount"),
            names(Field.SHARES, "shares numshares sharecount retweetcount retweets reposts publicmetricsretweetcount"),
            names(Field.VIEWS, "views numviews viewcount impressions impressioncount plays playcount"),
            names(Field.LANGUAGE, "language lang languageguess"),
            names(Field.SOURCE, "source platform"),
            names(Field.RETRIEVED_AT, "retrievedat retrievedon collectedat scrapedat unixtimestampcollected")));

    /** These mean something else beside a better name, so a record that lacks the better one does not fall back on them. */
    private static final Set<String> LAST_RESORTS = Set.of(
            "commentid",
            "reviewid",
            "messageid",
            "mentionid",
            "postid",
            "tweetid",
            "statusid",
            "videoid",
            "comment",
            "review",
            "feedback",
            "post",
            "description");

    private static final Set<String> REPLIES = Set.of("commenttext", "comment", "reviewtext", "review", "feedback");

    /** In a table of replies, these say what was replied to. */
    private static final Set<String> FOREIGN_KEYS = Set.of("postid", "tweetid", "statusid", "videoid");

    /** As in {@code Created At (UTC)}. */
    private static final Pattern NOTE = Pattern.compile("[(\\[][^()\\[\\]]*+[)\\]]\\s*+$");

    private final List<String> names;
    private final List<String> keys;
    private final Map<Field, Integer> places;

    /** Remembers its last answer, which nearly always suits the next row too. */
    static final class Finder {
        private final TableOptions options;
        private final Set<String> barred = new HashSet<>(LAST_RESORTS);
        private PostColumns last;

        Finder(PostColumns ofTable, TableOptions options) {
            this.options = options;
            this.last = ofTable;
            ofTable.places.values().forEach(place -> barred.remove(keyWithoutNote(ofTable.names.get(place))));
        }

        PostColumns of(Row row) {
            if (!last.names.equals(row.names())) {
                last = among(row.names(), options, barred);
            }
            return last;
        }
    }

    private PostColumns(List<String> names, List<String> keys, Map<Field, Integer> places) {
        this.names = names;
        this.keys = keys;
        this.places = places;
    }

    /** The columns that the user named are placed first. A column serves one field, unless they say otherwise. */
    static PostColumns among(List<String> names, TableOptions options) {
        return among(names, options, Set.of());
    }

    private static PostColumns among(List<String> names, TableOptions options, Set<String> barred) {
        List<String> keys = names.stream().map(Spelling::key).toList();
        Map<Field, Integer> places = new EnumMap<>(Field.class);
        options.columns().forEach((field, name) -> {
            int place = names.contains(name) || Spelling.key(name).isEmpty()
                    ? names.indexOf(name)
                    : keys.indexOf(Spelling.key(name));
            if (place >= 0) {
                places.put(field, place);
            }
        });
        for (List<String> spelling :
                List.of(keys, names.stream().map(PostColumns::keyWithoutNote).toList())) {
            NAMES.forEach((field, known) -> known.stream()
                    .filter(name -> !options.columns().containsKey(field) && !barred.contains(name))
                    .map(spelling::indexOf)
                    .filter(place -> place >= 0 && !places.containsValue(place))
                    .findFirst()
                    .ifPresent(place -> places.putIfAbsent(field, place)));
        }
        var columns = new PostColumns(names, keys, places);
        if (!options.columns().containsKey(Field.ID)
                && columns.isOneOf(Field.ID, FOREIGN_KEYS)
                && columns.isOneOf(Field.TEXT, REPLIES)) {
            places.remove(Field.ID);
        }
        return columns;
    }

    static Likeness.Judge judge(TableOptions options) {
        return names -> {
            PostColumns columns = among(names, options);
            boolean asked = !options.columns().isEmpty()
                    && options.columns().keySet().stream().allMatch(columns::has);
            return new Likeness(columns.places.size(), columns.has(Field.TEXT), columns.has(Field.TITLE), asked);
        };
    }

    boolean uses(int place) {
        return places.containsValue(place);
    }

    boolean isOneOf(Field field, Set<String> keysOfNames) {
        return has(field) && keysOfNames.contains(keyWithoutNote(nameOf(field)));
    }

    boolean has(Field field) {
        return places.containsKey(field);
    }

    /** For a column that is no field of a post, however its name is spelt. */
    boolean has(String name) {
        return keys.contains(Spelling.key(name));
    }

    boolean hasText() {
        return has(Field.TEXT) || has(Field.TITLE);
    }

    String nameOf(Field field) {
        Integer place = places.get(field);
        return place == null ? field.wireName() : names.get(place);
    }

    Cell cell(Row row, Field field) {
        Integer place = places.get(field);
        return place == null ? Cell.EMPTY : row.cell(place);
    }

    Cell cell(Row row, String name) {
        int place = keys.indexOf(Spelling.key(name));
        return place < 0 ? Cell.EMPTY : row.cell(place);
    }

    /** A date, with the time of day where the table keeps that in a column of its own and it can be read. */
    Cell date(Row row, Field field) {
        return field == Field.CREATED_AT ? dateAndTime(row).orElse(cell(row, field)) : cell(row, field);
    }

    /** Empty when the time cannot be read. */
    Optional<Cell> dateAndTime(Row row) {
        return SplitDate.joined(cell(row, Field.CREATED_AT), cell(row, Field.TIME));
    }

    private static String keyWithoutNote(String name) {
        return Spelling.key(NOTE.matcher(name).replaceFirst(""));
    }

    private static Map.Entry<Field, List<String>> names(Field field, String names) {
        return entry(field, List.of(names.split(" ")));
    }
}
