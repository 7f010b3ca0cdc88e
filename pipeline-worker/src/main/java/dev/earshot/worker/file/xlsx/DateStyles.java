package dev.earshot.worker.file.xlsx;

import dev.earshot.worker.file.stream.Bytes;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Which of a workbook's cell styles show a number as a date or a time. Nothing else marks a cell as one. */
final class DateStyles {
    /** The formats that ECMA-376 numbers for dates and times, with those of East Asia. */
    private static final Pattern BUILT_IN = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8]");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_PART = Pattern.compile("(?i)[ymdhs]");

    /** Far more than Excel's few hundred, and so a bound on memory that no sound file meets. */
    private static final int MAX_FORMATS = 100_000;

    private DateStyles() {}

    static BitSet read(Bytes part) throws IOException {
        Map<Integer, Boolean> ownFormats = new HashMap<>();
        var styles = new BitSet();
        try (var xml = new Xml(part)) {
            while (xml.seek("numFmts", "cellXfs")) {
                boolean formats = xml.name().equals("numFmts");
                for (int index = 0; xml.nextChild(); index++) {
                    int format = xml.index("numFmtId", 0);
                    if (!formats) {
                        styles.set(
                                index,
                                ownFormats.getOrDefault(
                                        format,
                                        BUILT_IN.matcher(String.valueOf(format)).matches()));
                    } else if (ownFormats.size() < MAX_FORMATS) {
                        ownFormats.put(format, showsDate(xml.attribute("formatCode")));
                    }
                    xml.skip();
                }
            }
        }
        return styles;
    }

    private static boolean showsDate(String formatCode) {
        return DATE_PART.matcher(LITERALS.matcher(formatCode).replaceAll("")).find();
    }
}
