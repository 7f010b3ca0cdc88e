package dev.earshot.worker.file.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.run.TableOptions;
import dev.earshot.worker.file.json.JsonFile;
import dev.earshot.worker.file.stream.Bytes;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.UnreadableFile;
import dev.earshot.worker.file.table.CsvGrid;
import dev.earshot.worker.file.table.Grid;
import dev.earshot.worker.file.table.GridTable;
import dev.earshot.worker.file.table.Likeness;
import dev.earshot.worker.file.table.Table;
import dev.earshot.worker.file.text.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thing to read: a file once it is unpacked, or a sheet of a workbook. It remembers what formats ask about it. */
public final class Document {
    private static final int RECORDS_TO_JUDGE = 20;

    private final String name;
    private final Bytes bytes;
    private final @Nullable Charset encoding;
    private final @Nullable Grid sheet;
    private final boolean hasNeighbours;
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable TextFile text;
    private @Nullable List<JsonNode> firstRecords;
    private @Nullable Table table;
    private String advice = "";

    private Document(
            String name, Bytes bytes, @Nullable Charset encoding, @Nullable Grid sheet, boolean hasNeighbours) {
        this.hasNeighbours = hasNeighbours;
        this.name = name;
        this.bytes = bytes;
        this.encoding = encoding;
        this.sheet = sheet;
    }

    /** Without an encoding, it is detected. Its neighbours are the other files of its archive. */
    public static Document ofFile(String name, Bytes bytes, @Nullable Charset encoding, boolean hasNeighbours) {
        return new Document(name, bytes, encoding, null, hasNeighbours);
    }

    public static Document ofSheet(String name, Grid sheet) {
        var notText = new UnreadableFile("it is a workbook; leave out the format parameter, or set it to xlsx");
        return new Document(name, throwing(notText), null, sheet, false);
    }

    /** Reading it gives the fault, in its turn among the others. */
    public static Document unreadable(String name, UnreadableFile fault) {
        return new Document(name, throwing(fault), null, null, false);
    }

    public String name() {
        return name;
    }

    /** What reading it has had to guess or ignore so far. Each completes a sentence that starts with its name. */
    public Set<String> warnings() {
        return Collections.unmodifiableSet(warnings);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** What to try if nothing in it can be used, as a clause to end that message with. Often empty. */
    public String advice() {
        return advice;
    }

    void advise(String remedy) {
        advice = "; " + remedy;
    }

    boolean hasNeighbours() {
        return hasNeighbours;
    }

    JsonFile json(TableOptions options) throws IOException {
        return JsonFile.of(text(), PostColumns.judge(options));
    }

    /** The records can be large, and are of no use once the format is known. */
    void forgetFirstRecords() {
        firstRecords = null;
    }

    boolean isSheet() {
        return sheet != null;
    }

    Bytes bytes() {
        return bytes;
    }

    TextFile text() throws IOException {
        if (text == null) {
            text = TextFile.of(bytes, encoding, this::warn);
        }
        return text;
    }

    boolean isJson() throws IOException {
        return !isSheet() && JsonFile.isOne(text());
    }

    /** None, unless it is JSON. */
    List<JsonNode> firstRecords(TableOptions options) throws IOException {
        if (firstRecords == null) {
            firstRecords = isJson() ? sampleOfJson(options) : List.of();
        }
        return firstRecords;
    }

    /** The sheet, or else the text as delimited lines, below the line that best names a post's columns. */
    Table table(TableOptions options) throws IOException {
        if (table == null) {
            Likeness.Judge judge = PostColumns.judge(options);
            table = GridTable.of(sheet != null ? sheet : CsvGrid.of(text(), judge), judge);
        }
        return table;
    }

    private List<JsonNode> sampleOfJson(TableOptions options) throws IOException {
        try (Records<JsonNode> records = json(options).records()) {
            return records.sample(RECORDS_TO_JUDGE).stream()
                    .flatMap(entry -> entry.ifWhole().stream())
                    .toList();
        }
    }

    private static Bytes throwing(UnreadableFile fault) {
        return () -> {
            throw fault;
        };
    }
}
