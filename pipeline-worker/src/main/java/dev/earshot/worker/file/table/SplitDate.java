package dev.earshot.worker.file.table;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date whose time of day is in another column. */
public final class SplitDate {
    private static final int MAX_LENGTH = 100;

    /** What a database or a spreadsheet adds to a date that has no time. */
    private static final Pattern MIDNIGHT =
            Pattern.compile("(?:[t ]0?0:00(?::00(?:\\.0+)?)?| 12:00(?::00)? ?am) ?(z|utc|[+-]\\d\\d:?\\d\\d)?$");

    private static final Pattern WHOLE_DAY = Pattern.compile("\\d{5}(?:[.,]0+)?|(?:19|20)\\d{6}");
    private static final Pattern PART_OF_DAY = Pattern.compile("0(?:[.,]\\d{3,})?");
    private static final Pattern WITH_POINTS = Pattern.compile("^\\d{1,2}[.h]\\d\\d(?:\\.\\d\\d)?(?!\\d)");
    private static final Pattern CLOCK = Pattern.compile("\\d:\\d\\d|\\d ?[ap]\\.?m\\b");

    private SplitDate() {}

    /** The date alone, where it has a time of its own or is no date. Empty when the time cannot be read. */
    public static Optional<Cell> joined(Cell date, Cell time) {
        if (Spelling.meansNoValue(time) || Dates.of(date, ZoneOffset.UTC).isEmpty()) {
            return Optional.of(date);
        }
        String day = Spelling.plain(date.text());
        Matcher midnight = MIDNIGHT.matcher(day);
        String zone = "";
        if (midnight.find()) {
            zone = midnight.group(1) == null ? "" : midnight.group(1);
            day = day.substring(0, midnight.start());
        } else if (WHOLE_DAY.matcher(day).matches()) {
            day = dayOf(date);
        } else if (CLOCK.matcher(day).find() || Numbers.of(date).isPresent()) {
            return Optional.of(date);
        }
        if (Kind.of(time) == Kind.DATE || time.text().length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String clock = clockOf(time);
        return Optional.of(Cell.ofText(day + " " + clock + zone))
                .filter(both -> CLOCK.matcher(clock).find()
                        && Dates.of(both, ZoneOffset.UTC).isPresent());
    }

    private static String dayOf(Cell number) {
        return Dates.of(number, ZoneOffset.UTC)
                .flatMap(date -> date.in(null))
                .map(start -> LocalDate.ofInstant(start, ZoneOffset.UTC).toString())
                .orElse(number.text());
    }

    /** A spreadsheet holds a time as a fraction of a day. */
    private static String clockOf(Cell time) {
        String text = Spelling.plain(time.text());
        if (PART_OF_DAY.matcher(text).matches() || (time.isNumber() && text.matches("0\\.\\d+"))) {
            return LocalTime.from(CountedTime.ofSerial(Double.parseDouble(text.replace(',', '.'))))
                    .toString();
        }
        return WITH_POINTS.matcher(text).replaceFirst(clock -> clock.group().replaceAll("[.h]", ":"));
    }
}
