package dev.earshot.worker.source;

import static dev.earshot.worker.source.FakePlatform.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.earshot.contracts.Json;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsTest {
    @Property(seed = "21")
    void everySpellingOfATimeIsThatTime(
            @ForAll @LongRange(min = 100_000_000L, max = 4_000_000_000L) long second,
            @ForAll @IntRange(min = -48, max = 56) int quarterHours) {
        Instant time = Instant.ofEpochSecond(second);
        OffsetDateTime local = time.atOffset(ZoneOffset.ofTotalSeconds(quarterHours * 900));
        Stream<Object> spellings = Stream.of(
                second,
                second * 1000,
                (double) second,
                String.valueOf(second),
                second + ".0",
                time.toString(),
                local.format(DateTimeFormatter.ISO_OFFSET_DATE_TIME),
                time.toString().replace("Z", ".000000"),
                time.toString().replace("T", " ").replace("Z", ""),
                local.format(DateTimeFormatter.ofPattern("EEE MMM dd HH:mm:ss Z yyyy", Locale.US)));

        assertThat(spellings)
                .allSatisfy(spelt -> assertThat(Fields.time(Json.MAPPER.valueToTree(spelt)))
                        .as("%s", spelt)
                        .isEqualTo(time));
    }

    @Property(seed = "22")
    void aCountOrAnIdIsNeverRounded(@ForAll @LongRange(min = 0, max = 999_999_999_999_999_999L) long number) {
        assertThat(Fields.count(LongNode.valueOf(number))).isEqualTo(number);
        assertThat(Fields.count(TextNode.valueOf(String.valueOf(number)))).isEqualTo(number);
        assertThat(Fields.count(TextNode.valueOf(String.format(Locale.US, "%,d", number))))
                .isEqualTo(number);
        assertThat(Fields.key(json("123" + number))).isEqualTo("123" + number);
    }

    @Property(seed = "23")
    void noTextOrNumberGivesATimeThatCannotBeStored(@ForAll String text, @ForAll long number) {
        assertThat(Stream.of(Fields.time(TextNode.valueOf(text)), Fields.time(LongNode.valueOf(number)))
                        .filter(Objects::nonNull))
                .allMatch(time -> time.isAfter(Instant.EPOCH)
                        && time.atOffset(ZoneOffset.UTC).getYear() < 9999);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "'-1'", "null", "'many'", "[3]", "{n: 3}", "true", "1e40"})
    void aHiddenOrSenselessCountIsUnknown(String field) {
        assertThat(Fields.count(json(field))).isNull();
    }

    @ParameterizedTest
    @CsvSource({"640, 640", "'\"640\"', 640", "0,", "99999999999,"})
    void aPicturesSizeMayBeAString(String field, Integer pixels) {
        assertThat(Fields.pixels(json(field))).isEqualTo(pixels);
    }

    @ParameterizedTest
    @CsvSource({"en-GB, en", "iw, he", "in, id", "zh-Hans, zh", "und,", "qme,", "un,", "'',"})
    void aLanguageIsItsCurrentCodeOrUnknown(String tag, String code) {
        assertThat(Fields.language(TextNode.valueOf(tag))).isEqualTo(code);
    }
}
