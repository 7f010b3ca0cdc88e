package dev.earshot.worker.file.format;

import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.ImportPlan;
import dev.earshot.contracts.run.TableOptions;
import dev.earshot.contracts.run.TableOptions.Field;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.UnreadableFile;
import dev.earshot.worker.file.table.Table;
import dev.earshot.worker.source.Authors;
import dev.earshot.worker.source.Item;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A table with a post in each row. */
abstract class TableFormat implements FileFormat {
    private static final int MAX_LIST_LENGTH = 300;
    private static final int USUAL_LINES_ABOVE = 3;
    private static final Author UNKNOWN = new Author(null, null, null, null, null, null);
    private static final Pattern TOTAL = Pattern.compile("(?:Grand [Tt]otal|Subtotal|Total|TOTAL):?");

    Table tableOf(Document document, TableOptions options) throws IOException {
        return document.table(options);
    }

    Item read(RowValues row) {
        Source source = row.source();
        String username = row.username();
        Post post = row.post(source, username == null ? UNKNOWN : Authors.of(source, username), List.of());
        if (post.fullText().isBlank()) {
            return new Item.Unusable("the row has no text");
        }
        boolean isAnonymous = post.createdAt() == null && post.author().title() == null && post.url() == null;
        return isAnonymous && (TOTAL.matcher(post.fullText()).matches() || row.says(TOTAL, Field.ID, Field.CREATED_AT))
                ? new Item.Unusable("the row is a total")
                : new Item.OfPost(post);
    }

    @Override
    public final Records<Findings> read(Document document, ImportPlan plan) throws IOException {
        Table table = tableOf(document, plan.table());
        requireColumns(table, plan.table());
        PostColumns ofTable = PostColumns.among(table.columns(), plan.table());
        Conventions conventions = Conventions.of(table, ofTable, plan);
        conventions.warnings().forEach(document::warn);
        if (table.linesAbove() > USUAL_LINES_ABOVE) {
            document.warn("the " + table.linesAbove() + " lines above its header were not read");
        }
        var columns = new PostColumns.Finder(ofTable, plan.table());
        var ids = new SharedIds(ofTable.has(Field.RETRIEVED_AT));
        return table.rows().map(row -> {
            var values = new RowValues(row, columns.of(row), conventions, plan);
            Item item = read(values);
            if (item instanceof Item.OfPost found && ids.isTakenFrom(found.post())) {
                item = new Item.OfPost(values.keptApart(found.post()));
            }
            return new Findings(List.of(item), values.flaws());
        });
    }

    private static void requireColumns(Table table, TableOptions options) throws UnreadableFile {
        PostColumns columns = PostColumns.among(table.columns(), options);
        String names = table.columns().stream().filter(name -> !name.isEmpty()).collect(Collectors.joining(", "));
        String found = names.isEmpty() ? "" : "; its columns are: " + Excerpt.of(names, MAX_LIST_LENGTH);
        for (Map.Entry<Field, String> named : options.columns().entrySet()) {
            if (!columns.has(named.getKey())) {
                String problem = "it has no column " + named.getValue() + ", which the columns parameter names" + found;
                throw columns.hasText() ? new UnreadableFile(problem) : new UnreadableFile.OtherKind(problem);
            }
        }
        if (!columns.hasText()) {
            throw new UnreadableFile.OtherKind("it is no known export and has no text column; "
                    + "name one with columns=text:NAME, or name the export with the format parameter" + found);
        }
    }
}
