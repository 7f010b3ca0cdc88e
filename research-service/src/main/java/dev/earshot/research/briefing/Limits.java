package dev.earshot.research.briefing;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The dates and sources to which a prompt in English keeps, such as "on Reddit last month".
 *
 * @param rest the prompt without those words
 */
record Limits(@Nullable DateRange dates, List<Source> sources, String rest) {
    private static final Pattern RECENT = Pattern.compile(
            "(?i)\\b(?:(?:in|over|during|from) )?(?:the )?(?:last|past) (?<count>\\d{1,3} )?(?<unit>day|week|month|year)s?\\b");
    private static final Pattern CURRENT = Pattern.compile("(?i)\\bthis (?<unit>week|month|year)\\b");
    private static final Pattern YEAR =
            Pattern.compile("(?i)\\b(?<how>in|during|since|before) (?<year>(?:19[7-9]|20\\d)\\d)\\b");
    private static final Pattern PLATFORM = Pattern.compile(
            "(?i)\\b(?:on|from) (reddit|tiktok|youtube|instagram|linkedin|x|twitter|bluesky|mastodon|hacker ?news|lemmy)\\b");

    static Limits of(String prompt, LocalDate today) {
        List<Source> sources = PLATFORM.matcher(prompt)
                .results()
                .map(named -> WireEnum.of(
                        Source.class,
                        named.group(1).toLowerCase(Locale.ROOT).replace(" ", "").replace("twitter", "x")))
                .distinct()
                .toList();
        String rest = prompt;
        for (Pattern limit : List.of(RECENT, CURRENT, YEAR, PLATFORM)) {
            rest = limit.matcher(rest).replaceAll("");
        }
        return new Limits(datesIn(prompt, today), sources, rest);
    }

    private static @Nullable DateRange datesIn(String prompt, LocalDate today) {
        Matcher recent = RECENT.matcher(prompt);
        Matcher current = CURRENT.matcher(prompt);
        Matcher year = YEAR.matcher(prompt);
        if (recent.find()) {
            return new DateRange(
                    today.minus(
                            recent.group("count") == null
                                    ? 1
                                    : Long.parseLong(recent.group("count").strip()),
                            unitOf(recent)),
                    today);
        }
        if (current.find()) {
            return new DateRange(startOf(unitOf(current), today), today);
        }
        if (!year.find()) {
            return null;
        }
        LocalDate first = LocalDate.of(Integer.parseInt(year.group("year")), 1, 1);
        return switch (year.group("how").toLowerCase(Locale.ROOT)) {
            case "since" -> new DateRange(first, null);
            case "before" -> new DateRange(null, first.minusDays(1));
            default -> new DateRange(first, first.plusYears(1).minusDays(1));
        };
    }

    private static ChronoUnit unitOf(Matcher period) {
        return ChronoUnit.valueOf(period.group("unit").toUpperCase(Locale.ROOT) + "S");
    }

    private static LocalDate startOf(ChronoUnit unit, LocalDate today) {
        return switch (unit) {
            case WEEKS -> today.with(DayOfWeek.MONDAY);
            case MONTHS -> today.withDayOfMonth(1);
            default -> today.withDayOfYear(1);
        };
    }
}
