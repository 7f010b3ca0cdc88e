package dev.earshot.worker.file.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.earshot.contracts.run.TableOptions.DateOrder;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");

    @Provide
    Arbitrary<ZonedDateTime> times() {
        return Arbitraries.longs()
                .between(1_000_000_000, 3_000_000_000L)
                .map(second -> Instant.ofEpochSecond(second).atZone(TOKYO));
    }

    @Provide
    Arbitrary<String> patternsWithAnOffset() {
        return Arbitraries.of(
                "yyyy-MM-dd'T'HH:mm:ssXXX",
                "yyyy-MM-dd HH:mm:ss.SSSSSSxx",
                "yyyyMMdd'T'HHmmssXX",
                "EEE, d MMM yyyy HH:mm:ss Z",
                "EEE MMM dd HH:mm:ss Z yyyy",
                "MMMM d, yyyy 'at' h:mm:ss a O");
    }

    @Provide
    Arbitrary<Locale> languages() {
        return Arbitraries.of(
                        "en-US", "en-GB", "de", "fr", "es", "it", "pt", "nl", "sv", "da", "nb", "pl", "tr", "ru", "uk",
                        "id", "ja", "zh", "ko")
                .map(Locale::forLanguageTag);
    }

    @Property(seed = "41")
    void anOffsetWinsOverTheGivenZone(
            @ForAll("times") ZonedDateTime time,
            @ForAll("patternsWithAnOffset") String pattern,
            @ForAll @IntRange(min = -48, max = 56) int quarterHours) {
        String text = DateTimeFormatter.ofPattern(pattern, Locale.US)
                .format(time.withZoneSameInstant(ZoneOffset.ofTotalSeconds(quarterHours * 900)));

        assertThat(read(text, null)).as(text).contains(time.toInstant());
    }

    @Property(seed = "42")
    void aNumberIsReadInTheUnitThatItsSizeShows(@ForAll("times") ZonedDateTime time) {
        long seconds = time.toEpochSecond();
        double serial = 25_569 + (seconds + 9 * 3600) / 86_400.0;

        for (Object number : List.of(
                seconds, seconds + ".0", seconds * 1000, seconds * 1_000_000, seconds * 1_000_000_000, serial)) {
            assertThat(read(number.toString(), null)).contains(time.toInstant());
        }
    }

    @Property(seed = "43")
    void aMonthsNameNeedsNoOrder(@ForAll("times") ZonedDateTime time, @ForAll("languages") Locale language) {
        String text = DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL)
                .withLocale(language)
                .format(time);

        assertThat(read(text, null))
                .as(text)
                .contains(time.truncatedTo(ChronoUnit.DAYS).toInstant());
    }

    @Property(seed = "44")
    void dayAndMonthAreNeverSwapped(
            @ForAll("times") ZonedDateTime time, @ForAll DateOrder order, @ForAll @IntRange(max = 2) int style) {
        String pattern = List.of("%s/%s/yy h:mm:ss a", "%s.%s.yyyy, HH:mm:ss", "%s-%s-yyyy H:mm:ss")
                .get(style);
        String ordered = order == DateOrder.DMY ? pattern.formatted("dd", "MM") : pattern.formatted("M", "d");
        String text = DateTimeFormatter.ofPattern(ordered, Locale.US).format(time);
        boolean oneReading = time.getDayOfMonth() > 12 || time.getDayOfMonth() == time.getMonthValue();

        assertThat(read(text, order)).as(text).contains(time.toInstant());
        assertThat(read(text, null))
                .as(text)
                .isEqualTo(Optional.of(time.toInstant()).filter(any -> oneReading));
    }

    @Property(seed = "45", tries = 5000)
    void aDamagedDateNeverThrows(
            @ForAll("times") ZonedDateTime time,
            @ForAll("patternsWithAnOffset") String pattern,
            @ForAll @IntRange(max = 15) int place,
            @ForAll @IntRange(min = ' ', max = 'z') int letter) {
        var text = new StringBuilder(
                DateTimeFormatter.ofPattern(pattern, Locale.US).format(time));
        text.setCharAt(place, (char) letter);

        assertThatCode(() -> read(text.toString(), null)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            25-Mar-26                                          | 2026-03-24T15:00:00Z
            20260325                                           | 2026-03-24T15:00:00Z
            March 25th, 2026 12 a.m.                           | 2026-03-24T15:00:00Z
            2026/3/25 下午 3:00                                 | 2026-03-25T06:00:00Z
            25.03.2026 10.30                                   | 2026-03-25T01:30:00Z
            2026-03-25 10:00:00 UTC                            | 2026-03-25T10:00:00Z
            2026-03-25 10:00:00.5+02                           | 2026-03-25T08:00:00.500Z
            2026-03-25 10:00:00 +0000 UTC                      | 2026-03-25T10:00:00Z
            2026-03-25T10:00+01:00[Europe/Paris]               | 2026-03-25T09:00:00Z
            Wed, 25 Mar 2026 10:00 EDT                         | 2026-03-25T14:00:00Z
            Wed Mar 25 2026 10:00:00 GMT+0100 (Central Europe) | 2026-03-25T09:00:00Z
            1,774,432,800                                      | 2026-03-25T10:00:00Z
            """)
    void otherSpellingsAreRead(String text, Instant expected) {
        assertThat(read(text, null)).contains(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026",
                "0",
                "March 2026",
                "25 March",
                "10:00",
                "3 days ago",
                "31/02/2026",
                "2026-13-01",
                "0001-01-01",
                "2026-03-25 25:00",
                "2026-03-25 13:00 AM",
                "2026-03-25 10:00 IST",
                "1.77443E+12",
                "1/2/3"
            })
    void whatIsNoFullDateIsNotMadeOne(String text) {
        assertThat(Dates.of(Cell.ofText(text), TOKYO)).isEmpty();
    }

    private static Optional<Instant> read(String text, DateOrder order) {
        return Dates.of(Cell.ofText(text), TOKYO).flatMap(date -> date.in(order));
    }
}
