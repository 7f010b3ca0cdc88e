package dev.earshot.worker.file.format;

import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.TableOptions;
import dev.earshot.contracts.run.TableOptions.DateOrder;
import dev.earshot.contracts.run.TableOptions.Field;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.UnreadableFile;
import dev.earshot.worker.file.table.Cell;
import dev.earshot.worker.file.table.CountColumn;
import dev.earshot.worker.file.table.Dates;
import dev.earshot.worker.file.table.Row;
import dev.earshot.worker.file.table.Table;
import dev.earshot.worker.file.table.WrittenDate;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a table spells its dates and counts, as proved by its own values. The proof may be in its last row, so all of it is
 * read once before anything is stored.
 */
final class Conventions {
    private static final List<Field> DATES = List.of(Field.CREATED_AT, Field.RETRIEVED_AT);
    private static final List<Field> COUNTS = List.of(Field.LIKES, Field.COMMENTS, Field.SHARES, Field.VIEWS);

    private final TableOptions options;
    private final Instant uploadedAt;
    private final UnusedColumns unused;
    private final Map<Field, CountColumn> counts = new EnumMap<>(Field.class);

    /** The first date that proves each order, and the first that needs one, each with its line. */
    private final Map<DateOrder, String> proofs = new EnumMap<>(DateOrder.class);

    private @Nullable String ambiguous;

    private @Nullable String withShortYear;
    private boolean yearIsLast;

    private Conventions(ImportPlan plan, PostColumns ofTable) {
        this.options = plan.table();
        this.uploadedAt = plan.uploadedAt();
        this.unused = new UnusedColumns(ofTable);
    }

    /** @throws UnreadableFile when some date could be read two ways */
    static Conventions of(Table table, PostColumns ofTable, ImportPlan plan) throws IOException {
        var conventions = new Conventions(plan, ofTable);
        var columns = new PostColumns.Finder(ofTable, plan.table());
        try (Records<Row> rows = table.rows()) {
            for (var entry = rows.next(); entry.isPresent(); entry = rows.next()) {
                long line = entry.get().line();
                entry.get().ifWhole().ifPresent(row -> conventions.learn(line, row, columns.of(row)));
            }
        } catch (UnreadableFile fault) {
            // The second reading will meet it too, after the rows that come before it.
        }
        conventions.requireDateOrder();
        return conventions;
    }

    /** Null when each date can only be read one way. */
    @Nullable
    DateOrder dateOrder() {
        return options.dateOrder() == null && proofs.size() == 1
                ? proofs.keySet().iterator().next()
                : options.dateOrder();
    }

    CountColumn countsOf(Field count) {
        return counts.computeIfAbsent(count, any -> new CountColumn());
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(unused.warnings());
        if (withShortYear != null && !yearIsLast && options.dateOrder() == null) {
            warnings.add("the date " + withShortYear + " was read with its year last, though it could be first; "
                    + "date_order confirms that, and a year that comes first needs four digits");
        }
        return warnings;
    }

    private void learn(long line, Row row, PostColumns columns) {
        unused.learn(row, columns);
        COUNTS.forEach(count -> countsOf(count).learn(columns.cell(row, count)));
        for (Field field : DATES) {
            Cell cell = columns.date(row, field);
            if (!cell.isEmpty()
                    && Dates.of(cell, options.timeZone()).orElse(null) instanceof WrittenDate.InSomeOrder date) {
                String example = cell.text().strip() + " at line " + line;
                date.provenOrder().ifPresent(order -> proofs.putIfAbsent(order, example));
                ambiguous = ambiguous == null && date.isAmbiguous() ? example : ambiguous;
                withShortYear = withShortYear == null ? example : withShortYear;
                yearIsLast = yearIsLast
                        || Dates.withYearFirst(cell).filter(uploadedAt::isAfter).isEmpty();
            }
        }
    }

    private void requireDateOrder() throws UnreadableFile {
        if (ambiguous == null || dateOrder() != null) {
            return;
        }
        String why = proofs.isEmpty()
                ? "no date in the file shows which"
                : "the file has both, as in " + String.join(" and ", proofs.values());
        throw new UnreadableFile("the date " + ambiguous + " could have its day or its month first, and " + why
                + "; set date_order to dmy or mdy");
    }
}
