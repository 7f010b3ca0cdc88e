package dev.earshot.worker.file.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.text.NumberFormat;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Provide
    Arbitrary<Locale> locales() {
        return Arbitraries.of(Arrays.stream(Locale.getAvailableLocales())
                .sorted(Comparator.comparing(Locale::toString))
                .toList());
    }

    @Property(seed = "31", tries = 5000)
    void aCountReadsTheSameInEveryLocale(
            @ForAll @LongRange(min = 0) long count, @ForAll("locales") Locale locale, @ForAll boolean withCents) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        format.setMinimumFractionDigits(withCents ? 2 : 0);

        assertThat(whole(format.format(count))).contains(count);
    }

    @Property(seed = "32", tries = 5000)
    void noMixOfDigitsAndMarksThrows(
            @ForAll @CharRange(from = '0', to = '9') @Chars({'.', ',', ' ', '-', '+', 'e', 'k'}) @StringLength(max = 12)
                    String text) {
        assertThatCode(() -> whole(text)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12,34,567|1234567",
                "１２００|1200",
                "−5|-5",
                "(1,200)|-1200",
                "4-|-4",
                "1.2K|1200",
                "3,5 M|3500000",
                "1.2万|12000",
                "1.2E+3|1200",
                "007|7"
            })
    void otherSpellingsAreRead(String text, long expected) {
        assertThat(whole(text)).contains(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4.5",
                "0.500",
                "1,20",
                "1,200,0",
                "1.200.5",
                "1.234,567",
                "12%",
                "about 5",
                "1e999",
                "9223372036854775808",
                ""
            })
    void whatIsNoWholeNumberIsNotMadeOne(String text) {
        assertThat(whole(text)).isEmpty();
    }

    private static Optional<Long> whole(String text) {
        return Numbers.of(Cell.ofText(text)).flatMap(Numbers::whole);
    }
}
