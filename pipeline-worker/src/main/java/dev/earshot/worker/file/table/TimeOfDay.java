package dev.earshot.worker.file.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The time and the zone within a written date.
 *
 * @param rest the text without them
 */
record TimeOfDay(LocalTime time, ZoneId zone, String rest) {
    private static final int NOON = 12;
    private static final int DIGITS_OF_NANOS = 9;

    /** An hour alone needs AM or PM. After an offset, Java names the region, and JavaScript and Go the zone. */
    private static final Pattern TIME = Pattern.compile("""
            (?<before>午前|午後|上午|下午|오전|오후)?\\s*
            (?<![\\d:])(?<hour>\\d{1,2})
            (?: :(?<minute>\\d\\d) (?: :(?<second>\\d\\d) (?:[.,](?<fraction>\\d{1,9})\\d*)? )? | (?=\\s?[ap]\\.?m\\b) )
            (?: \\s*(?<half>[ap])\\.?\\s?m\\b\\.? )?
            (?: \\s*(?<utc>z|utc?|gmt)(?!\\p{L}) )?
            (?: \\s*(?<sign>[+-])(?<hours>\\d{1,2})(?::?(?<minutes>\\d\\d))?(?!\\d) (?:\\s*(?:\\[.*]|\\(.*\\)|[a-z]{3,4}$))?
              | \\s*(?<name>%s)\\b )?
            """.formatted(ZoneNames.ANY), Pattern.COMMENTS);

    /** Finnish, Danish and Indonesian spreadsheets write 10.30 after the date. */
    private static final Pattern WITH_POINTS = Pattern.compile("(?<=\\d{4} )(\\d{1,2})\\.(\\d\\d)(\\.\\d\\d)?$");

    /** A last word after the time is its zone, though some language may shorten a weekday to the same letters. */
    private static final Pattern UNKNOWN_ZONE = Pattern.compile("\\s*(?!uhr)[a-z]{2,4}");

    /**
     * Midnight, when the text has no time.
     *
     * @param written {@linkplain Spelling#plain plain}
     * @throws DateTimeException when there is no such time or offset
     */
    static TimeOfDay within(String written, ZoneId defaultZone) {
        String text =
                WITH_POINTS.matcher(written).replaceFirst(time -> time.group().replace('.', ':'));
        Matcher found = TIME.matcher(text);
        if (!found.find()) {
            return new TimeOfDay(LocalTime.MIDNIGHT, defaultZone, text);
        }
        if (UNKNOWN_ZONE.matcher(text.substring(found.end())).matches()) {
            throw new DateTimeException("No such zone is known");
        }
        String fraction = Objects.requireNonNullElse(found.group("fraction"), "");
        int nanos = Integer.parseInt(fraction + "0".repeat(DIGITS_OF_NANOS - fraction.length()));
        return new TimeOfDay(
                LocalTime.of(hour(found), number(found, "minute"), number(found, "second"), nanos),
                zone(found, defaultZone),
                text.substring(0, found.start()) + " " + text.substring(found.end()));
    }

    Instant on(LocalDate date) {
        return date.atTime(time).atZone(zone).toInstant();
    }

    private static int hour(Matcher found) {
        int hour = number(found, "hour");
        String half = found.group("half") != null ? found.group("half") : found.group("before");
        if (half == null) {
            return hour;
        }
        boolean afternoon = Set.of("p", "午後", "下午", "오후").contains(half);
        if (hour > NOON && !afternoon) {
            throw new DateTimeException("The morning has no hour " + hour);
        }
        return hour > NOON ? hour : hour % NOON + (afternoon ? NOON : 0);
    }

    private static ZoneId zone(Matcher found, ZoneId defaultZone) {
        if (found.group("sign") != null) {
            int sign = found.group("sign").equals("-") ? -1 : 1;
            return ZoneOffset.ofHoursMinutes(sign * number(found, "hours"), sign * number(found, "minutes"));
        }
        if (found.group("name") != null) {
            return ZoneNames.of(found.group("name"), defaultZone);
        }
        return found.group("utc") != null ? ZoneOffset.UTC : defaultZone;
    }

    private static int number(Matcher found, String group) {
        return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
    }
}
