package dev.earshot.worker.file.format;

import static java.util.Map.entry;

import dev.earshot.contracts.run.TableOptions;
import dev.earshot.contracts.run.TableOptions.Field;
import dev.earshot.worker.file.table.Cell;
import dev.earshot.worker.file.table.Numbers;
import dev.earshot.worker.file.table.Row;
import dev.earshot.worker.file.table.Spelling;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Which column of a table holds each field of a post. */
final class PostColumns {
    /** The names of each field, best first, as {@link Spelling#key} leaves them. */
    private static final Map<Field, List<String>> NAMES = new EnumMap<>(Map.ofEntries(
            names(Field.ID, "idstr id postid tweetid statusid messageid mentionid videoid"),
            names(
                    Field.TEXT,
                    "fulltext text body content message selftext caption posttext postcontent tweettext tweet "
                            + "commenttext comment reviewtext review post description"),
            names(Field.TITLE, "title subject headline posttitle"),
            names(
                    Field.AUTHOR,
                    "author user username authorusername userusername screenname userscreenname handle "
                            + "ownerusername authormetaname authorname"),
            names(
                    Field.CREATED_AT,
                    "unixtimestamp createdat createdutc date timestamp datetime created createdtime "
                            + "createtime createddate publishedat published pubdate postedat posted postdate time"),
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

    private final List<String> names;
    private final List<String> keys;
    private final Map<Field, Integer> places;

    /** Remembers its last answer, which nearly always suits the next row too. */
    static final class Finder {
        private final TableOptions options;
        private PostColumns last;

        Finder(TableOptions options) {
            this.options = options;
            this.last = among(List.of(), options);
        }

        PostColumns of(Row row) {
            if (!last.names.equals(row.names())) {
                last = among(row.names(), options);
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
        NAMES.forEach((field, known) -> known.stream()
                .filter(name -> !options.columns().containsKey(field))
                .map(keys::indexOf)
                .filter(place -> place >= 0 && !places.containsValue(place))
                .findFirst()
                .ifPresent(place -> places.put(field, place)));
        return new PostColumns(names, keys, places);
    }

    /** How much these names look like the header of a table of posts. */
    int rating() {
        return hasText() || places.size() > 1 ? places.size() : 0;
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

    /** A date, with the time of day where the table keeps that in a column of its own. */
    Cell date(Row row, Field field) {
        Cell date = cell(row, field);
        String time = field == Field.CREATED_AT ? cell(row, Field.TIME).text() : "";
        boolean lacksTime = !date.text().contains(":")
                && !Spelling.meansNoValue(date)
                && Numbers.of(date).isEmpty();
        return time.contains(":") && lacksTime ? Cell.ofText(date.text() + " " + time) : date;
    }

    private static Map.Entry<Field, List<String>> names(Field field, String names) {
        return entry(field, List.of(names.split(" ")));
    }
}
