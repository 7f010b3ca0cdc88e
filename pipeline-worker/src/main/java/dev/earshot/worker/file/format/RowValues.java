package dev.earshot.worker.file.format;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Counts;
import dev.earshot.contracts.post.Media;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.TableOptions.DateOrder;
import dev.earshot.contracts.run.TableOptions.Field;
import dev.earshot.kit.address.Targets;
import dev.earshot.worker.file.table.Cell;
import dev.earshot.worker.file.table.Dates;
import dev.earshot.worker.file.table.Numbers;
import dev.earshot.worker.file.table.Row;
import dev.earshot.worker.file.table.Spelling;
import dev.earshot.worker.source.Fields;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one row. A value that makes no sense is null, and is noted as a flaw. */
final class RowValues {
    private static final int MAX_QUOTED_LENGTH = 60;
    private static final long HIDDEN = -1;

    private final Row row;
    private final PostColumns columns;
    private final Conventions conventions;
    private final ImportPlan plan;
    private final List<Findings.Flaw> flaws = new ArrayList<>();

    RowValues(Row row, PostColumns columns, Conventions conventions, ImportPlan plan) {
        this.row = row;
        this.columns = columns;
        this.conventions = conventions;
        this.plan = plan;
        if (row.mayHaveSlipped()) {
            flaws.add(new Findings.Flaw(
                    "a row has more or fewer cells than the others, so an unquoted separator or line break may have cut its text",
                    Excerpt.of(columns.cell(row, Field.TEXT).text(), MAX_QUOTED_LENGTH)));
        }
    }

    /** Of the fields that have been read. */
    List<Findings.Flaw> flaws() {
        return flaws;
    }

    Post post(Source source, Author author, List<Media> media) {
        String title = passage(Field.TITLE);
        var content = new Post(
                source,
                "",
                author,
                title.isEmpty() ? null : title,
                passage(Field.TEXT),
                read(
                        Field.URL,
                        "is not a web address, and was left out",
                        cell -> Optional.ofNullable(
                                Fields.webAddress(cell.text().strip()))),
                read(
                        Field.LANGUAGE,
                        "is not a language, which was detected instead",
                        cell -> LanguageNames.codeOf(cell.text())),
                media,
                new Counts(
                        count(Field.VIEWS),
                        count(Field.LIKES),
                        count(Field.COMMENTS),
                        count(Field.SHARES),
                        observedAt()),
                time(Field.CREATED_AT));
        String given = read(
                Field.ID, "is too long for an id, or was rounded by a spreadsheet, so one was derived", RowKeys::exact);
        return content.withId(given == null ? RowKeys.derivedFrom(content) : withPlatformsPrefix(source, given));
    }

    Source source() {
        Source fallback = plan.table().source();
        String problem = "is not a source, so the row was stored under " + fallback.wireName();
        return Objects.requireNonNullElse(read(Field.SOURCE, problem, cell -> SourceNames.of(cell.text())), fallback);
    }

    /** People do call themselves None or Nat, so only an empty cell is no name. */
    @Nullable
    String username() {
        Cell cell = columns.cell(row, Field.AUTHOR);
        return cell.isEmpty()
                ? null
                : orFlaw(RowKeys.exact(cell), Field.AUTHOR, cell, "is not a name, and was left out");
    }

    Instant observedAt() {
        return Retrieval.timeOf(time(Field.RETRIEVED_AT), plan.uploadedAt());
    }

    @Nullable
    Instant time(Field field) {
        DateOrder given = plan.table().dateOrder();
        String problem =
                "is not a date" + (given == null ? "" : " with date_order=" + given.wireName()) + ", and was left out";
        Cell date = columns.date(row, field);
        ZoneId zone = plan.table().timeZone();
        if (field == Field.CREATED_AT && columns.dateAndTime(row).isEmpty()) {
            addFlaw(Field.TIME, columns.cell(row, Field.TIME), "is not a time of day, and was left out");
        }
        Instant time = read(
                field, date, problem, cell -> Dates.of(cell, zone).flatMap(day -> day.in(conventions.dateOrder())));
        if (time != null && Dates.hasDoubtfulZone(date, zone)) {
            addFlaw(field, date, "is in CST, which was read as Chicago's; time_zone settles it, as with Asia/Shanghai");
        }
        return time;
    }

    /** Whether the cell of one of these fields matches. */
    boolean says(Pattern words, Field... fields) {
        return Stream.of(fields)
                .anyMatch(field ->
                        words.matcher(columns.cell(row, field).text().strip()).matches());
    }

    /** The post under an id of its own, since an earlier row has the one that it was given. */
    Post keptApart(Post post) {
        addFlaw(Field.ID, Cell.ofText(post.id()), "belongs to an earlier row with another text, so an id was derived");
        return post.withId(RowKeys.derivedFrom(post));
    }

    /** Only likes go below zero, where they are a score. Elsewhere -1 is how tools write a hidden count. */
    @Nullable
    Long count(Field field) {
        Long count = read(
                field,
                "is not a whole count, and was left unknown",
                cell -> conventions
                        .countsOf(field)
                        .read(cell)
                        .flatMap(Numbers::whole)
                        .filter(number -> number >= HIDDEN || field == Field.LIKES));
        boolean isHidden = count != null
                && count == HIDDEN
                && !Spelling.key(columns.nameOf(field)).equals("score");
        return isHidden ? null : count;
    }

    Optional<String> idInAddress(Source source) {
        Cell address = columns.cell(row, Field.URL);
        return address.isEmpty() ? Optional.empty() : Targets.postId(source, address.text());
    }

    boolean hasColumn(String name) {
        return columns.has(name);
    }

    /** The first value in the columns of these names; empty when there is none. */
    String named(String... names) {
        return Stream.of(names)
                .map(name -> columns.cell(row, name).text().strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Tools drop the {@code t3_} of Reddit's ids. The address must agree, as a comment's row may have its post's. */
    private String withPlatformsPrefix(Source source, String id) {
        boolean lacksPrefix = source == Source.REDDIT && idInAddress(source).equals(Optional.of("t3_" + id));
        return lacksPrefix ? "t3_" + id : id;
    }

    private String passage(Field field) {
        String text = Text.storable(columns.cell(row, field).text())
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return Markup.resolved(text);
    }

    private <T> @Nullable T read(Field field, String problem, Function<Cell, Optional<T>> reader) {
        return read(field, columns.cell(row, field), problem, reader);
    }

    private <T> @Nullable T read(Field field, Cell cell, String problem, Function<Cell, Optional<T>> reader) {
        return cell.isEmpty() || Spelling.meansNoValue(cell) ? null : orFlaw(reader.apply(cell), field, cell, problem);
    }

    private <T> @Nullable T orFlaw(Optional<T> value, Field field, Cell cell, String problem) {
        if (value.isEmpty()) {
            addFlaw(field, cell, problem);
        }
        return value.orElse(null);
    }

    private void addFlaw(Field field, Cell cell, String problem) {
        flaws.add(new Findings.Flaw(
                "a value of " + Excerpt.of(columns.nameOf(field), MAX_QUOTED_LENGTH) + " " + problem,
                Excerpt.of(cell.text(), MAX_QUOTED_LENGTH)));
    }
}
