package dev.earshot.worker.file.table;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.Pattern;

/** The abbreviations of time zones, in lower case. */
final class ZoneNames {
    /** Those of RFC 822, and others that name one offset only. */
    private static final Map<String, Integer> HOURS_EAST = Map.ofEntries(
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("cst", -6),
            Map.entry("cdt", -5),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("eet", 2),
            Map.entry("eest", 3),
            Map.entry("jst", 9),
            Map.entry("kst", 9),
            Map.entry("aest", 10),
            Map.entry("aedt", 11));

    private static final Map<String, String> REGIONS = Map.of(
            "et", "America/New_York", "ct", "America/Chicago", "mt", "America/Denver", "pt", "America/Los_Angeles");

    static final String ANY = String.join("|", HOURS_EAST.keySet()) + "|" + String.join("|", REGIONS.keySet());

    private static final Pattern CST = Pattern.compile("(?i)(?<![a-z])cst\\b");
    private static final Pattern OFFSET = Pattern.compile("[+-]\\d\\d:?\\d\\d \\(?(?i:cst)");

    private ZoneNames() {}

    static ZoneId of(String name, ZoneId given) {
        if (name.equals("cst") && isCalledCst(given)) {
            return ZoneOffset.ofTotalSeconds(TimeZone.getTimeZone(given).getRawOffset() / 1000);
        }
        String region = REGIONS.get(name);
        return region != null ? ZoneId.of(region) : ZoneOffset.ofHours(HOURS_EAST.getOrDefault(name, 0));
    }

    static boolean isDoubtfulIn(String date, ZoneId given) {
        return CST.matcher(date).find() && !OFFSET.matcher(date).find() && !isCalledCst(given);
    }

    private static boolean isCalledCst(ZoneId zone) {
        return TimeZone.getTimeZone(zone)
                .getDisplayName(false, TimeZone.SHORT, Locale.US)
                .equals("CST");
    }
}
