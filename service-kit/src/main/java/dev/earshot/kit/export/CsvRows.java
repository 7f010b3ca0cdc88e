package dev.earshot.kit.export;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/** CSV that a spreadsheet opens as it is, and in which no text can be a formula. */
final class CsvRows implements RowWriter {
    /** Excel's limit. It would spill the rest into the next row, where that could begin a formula. */
    private static final int MAX_CELL = 32_767;

    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\h\\s\\p{Cf}]*+[=+\\-@＝＋－＠]");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final CSVPrinter printer;
    private final List<Column> columns;

    CsvRows(OutputStream out, List<Column> columns) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Without this mark, Excel reads the file in a legacy code page.
        text.write('\ufeff');
        this.printer = new CSVPrinter(
                text,
                CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.MINIMAL).get());
        this.columns = columns;
        printer.printRecord(columns.stream().map(Column::name));
    }

    @Override
    public void write(JsonNode row) throws IOException {
        printer.printRecord(columns.stream()
                .map(column ->
                        column.of(row).map(value -> cell(column.type(), value)).orElse("")));
    }

    @Override
    public void close() throws IOException {
        printer.close(true);
    }

    private static String cell(Column.Type type, JsonNode value) {
        return switch (type) {
            case TEXT -> inert(value.asText());
            case TEXTS -> inert(value.valueStream().map(JsonNode::asText).collect(Collectors.joining(" | ")));
            case DECIMAL -> new BigDecimal(value.asText()).toPlainString();
            case TIME -> TIME.format(Instant.ofEpochSecond(value.longValue()));
            case INTEGER, BOOLEAN -> value.asText();
        };
    }

    private static String inert(String text) {
        String guarded = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return guarded.length() <= MAX_CELL ? guarded : Text.storable(guarded.substring(0, MAX_CELL));
    }
}
