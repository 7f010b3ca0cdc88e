package dev.earshot.worker.file.xlsx;

import dev.earshot.worker.file.archive.Zip;
import dev.earshot.worker.file.stream.Bytes;
import dev.earshot.worker.file.stream.Metered;
import dev.earshot.worker.file.stream.Records;
import dev.earshot.worker.file.stream.Scratch;
import dev.earshot.worker.file.stream.UnreadableFile;
import dev.earshot.worker.file.table.Grid;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An xlsx file, streamed. The libraries that read one keep its shared strings on the heap, and for a table of posts those
 * are nearly the whole file.
 */
public final class Workbook {
    private static final String FOLDER = "xl/";
    private static final String MAIN_PART = FOLDER + "workbook.xml";
    private static final String LINKS_PART = FOLDER + "_rels/workbook.xml.rels";

    private final Zip zip;
    private final Scratch scratch;
    private final Map<String, Link> links = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean countsFrom1904;
    private @Nullable CellValues values;

    public record Sheet(String name, boolean hidden, Grid grid) {}

    private record Link(String type, String path) {
        boolean leadsTo(String kind) {
            return type.endsWith("/" + kind);
        }
    }

    private Workbook(Zip zip, Scratch scratch) {
        this.zip = zip;
        this.scratch = scratch;
    }

    public static boolean isOne(Zip zip) {
        return zip.find(MAIN_PART).isPresent();
    }

    /** The sheets can be read until the scratch file is closed. */
    public static List<Sheet> sheetsOf(Zip zip, Scratch scratch) throws IOException {
        var workbook = new Workbook(zip, scratch);
        workbook.readLinks();
        workbook.readSheets();
        return List.copyOf(workbook.sheets);
    }

    private void readLinks() throws IOException {
        try (var xml = new Xml(smallPart(LINKS_PART))) {
            while (xml.seek("Relationship")) {
                String target = xml.attribute("Target");
                String path = target.startsWith("/") ? target.substring(1) : FOLDER + target;
                links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), path));
            }
        }
    }

    private void readSheets() throws IOException {
        Set<String> seen = new HashSet<>();
        try (var xml = new Xml(smallPart(MAIN_PART))) {
            while (xml.seek("workbookPr", "sheet")) {
                countsFrom1904 |= xml.attribute("date1904").matches("1|true");
                Link link = links.get(xml.attribute("id"));
                if (link != null
                        && link.leadsTo("worksheet")
                        && seen.add(link.path().toLowerCase(Locale.ROOT))) {
                    Bytes part = part(link.path());
                    boolean hidden = xml.attribute("state").matches("hidden|veryHidden");
                    sheets.add(new Sheet(xml.attribute("name"), hidden, () -> new SheetLines(part, values())));
                }
            }
        }
    }

    private CellValues values() throws IOException {
        if (values == null) {
            values = new CellValues(
                    SharedStrings.read(linkedPart("sharedStrings"), scratch),
                    DateStyles.read(linkedPart("styles")),
                    countsFrom1904);
        }
        return values;
    }

    /** A workbook that needs no strings or styles may leave their part out. */
    private Bytes linkedPart(String kind) {
        return links.values().stream()
                .filter(link -> link.leadsTo(kind))
                .findFirst()
                .flatMap(link -> zip.find(link.path()))
                .orElse(() -> new ByteArrayInputStream("<none/>".getBytes(StandardCharsets.UTF_8)));
    }

    private Bytes smallPart(String path) throws UnreadableFile {
        Bytes part = part(path);
        return () -> new Metered(part.open(), Records.MAX_BYTES, "its list of sheets is larger than 8 MiB");
    }

    private Bytes part(String path) throws UnreadableFile {
        return zip.find(path).orElseThrow(() -> new UnreadableFile("its xlsx data is damaged: a part is missing"));
    }
}
