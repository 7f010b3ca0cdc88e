package dev.earshot.worker.file.table;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates as people and programs write them. A word that is not understood makes a date unreadable. */
public final class Dates {
    private static final int MAX_LENGTH = 100;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2199;

    /** As POSIX has it: 69 is 1969, and 68 is 2068. */
    private static final int FIRST_SHORT_YEAR = 69;

    /** Read as Unix time, these digits would be in the 1970s or in years to come. */
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-2]\\d|3[01])"
            + "(?:t?([01]\\d|2[0-3])([0-5]\\d)?([0-5]\\d)?(z|[+-]\\d{4})?)?");

    private static final Pattern SHORT_NUMBERS = Pattern.compile("(\\d\\d)[./-](\\d\\d)[./-](\\d\\d)(?!\\d)");
    private static final Pattern TOKEN = Pattern.compile("\\d+|[年月日년월일](?<=\\d.)|\\p{L}+");

    private Dates() {}

    /** The zone is for a time that names none. */
    public static Optional<WrittenDate> of(Cell cell, ZoneId zone) {
        if (cell.text().length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String text = Spelling.plain(cell.text());
        try {
            Matcher compact = COMPACT.matcher(text);
            if (compact.matches()) {
                return ofWords(spelledOut(compact), zone);
            }
            Optional<BigDecimal> number = Numbers.of(cell);
            return number.isPresent()
                    ? CountedTime.of(number.get(), cell.isNumber(), zone).map(WrittenDate.Certain::new)
                    : ofWords(text, zone);
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    /** What a date such as {@code 26/03/25} would be if its year came first. */
    public static Optional<Instant> withYearFirst(Cell cell) {
        Matcher date = SHORT_NUMBERS.matcher(Spelling.plain(cell.text()));
        return date.lookingAt()
                ? instant(date.group(1), date.group(2), date.group(3), TimeOfDay.within("", ZoneOffset.UTC))
                : Optional.empty();
    }

    /** Whether it says CST, which is China's time as well as Chicago's, and the zone does not settle that. */
    public static boolean hasDoubtfulZone(Cell cell, ZoneId zone) {
        return ZoneNames.isDoubtfulIn(cell.text(), zone);
    }

    private static String spelledOut(Matcher compact) {
        String day = compact.group(1) + "-" + compact.group(2) + "-" + compact.group(3);
        return compact.group(4) == null
                ? day
                : day + " " + compact.group(4) + ":" + Objects.requireNonNullElse(compact.group(5), "00") + ":"
                        + Objects.requireNonNullElse(compact.group(6), "00")
                        + Objects.requireNonNullElse(compact.group(7), "");
    }

    private static Optional<WrittenDate> ofWords(String text, ZoneId defaultZone) {
        TimeOfDay time = TimeOfDay.within(text, defaultZone);
        List<String> numbers = new ArrayList<>();
        Month named = null;
        for (MatchResult match : TOKEN.matcher(time.rest()).results().toList()) {
            String token = match.group();
            Optional<Month> month = DateWords.month(token);
            if (Character.isDigit(token.charAt(0)) && token.length() <= 4) {
                numbers.add(token);
            } else if (month.isPresent()) {
                // The last one wins: Spanish shortens both Tuesday and March to "mar".
                named = month.get();
            } else if (!DateWords.addsNothing(token)) {
                return Optional.empty();
            }
        }
        return named == null ? ofNumbers(numbers, time) : withMonth(named, numbers, time);
    }

    private static Optional<WrittenDate> withMonth(Month month, List<String> numbers, TimeOfDay time) {
        if (numbers.size() != 2) {
            return Optional.empty();
        }
        int year = numbers.get(0).length() == 4 ? 0 : 1;
        return instant(numbers.get(year), String.valueOf(month.getValue()), numbers.get(1 - year), time)
                .map(WrittenDate.Certain::new);
    }

    private static Optional<WrittenDate> ofNumbers(List<String> numbers, TimeOfDay time) {
        if (numbers.size() != 3) {
            return Optional.empty();
        }
        if (numbers.get(0).length() == 4) {
            return instant(numbers.get(0), numbers.get(1), numbers.get(2), time).map(WrittenDate.Certain::new);
        }
        Optional<Instant> dayFirst = instant(numbers.get(2), numbers.get(1), numbers.get(0), time);
        Optional<Instant> monthFirst = instant(numbers.get(2), numbers.get(0), numbers.get(1), time);
        return dayFirst.or(() -> monthFirst)
                .map(either -> new WrittenDate.InSomeOrder(dayFirst.orElse(null), monthFirst.orElse(null)));
    }

    private static Optional<Instant> instant(String yearDigits, String month, String day, TimeOfDay time) {
        int year = Integer.parseInt(yearDigits);
        if (yearDigits.length() == 2) {
            year += year >= FIRST_SHORT_YEAR ? 1900 : 2000;
        }
        try {
            LocalDate date = LocalDate.of(year, Integer.parseInt(month), Integer.parseInt(day));
            return year < FIRST_YEAR || year > LAST_YEAR ? Optional.empty() : Optional.of(time.on(date));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
