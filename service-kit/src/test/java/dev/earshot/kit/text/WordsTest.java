package dev.earshot.kit.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Café CRÈME, s'il vous plaît! | cafe creme s il vous plait
            Straße Łódź ＡＢＣ            | strasse lodz abc
            cold-brew_v2 Nike™           | cold brew v2 nike tm
            这个battery很好               | 这 个 battery 很 好
            コーヒー2杯                   | コ ー ヒ ー 2 杯
            C++, F# and vitamin C        | c++ f# and vitamin c
            ❤️love☕                      | ❤ love ☕
            हिन्दी भाषा                    | हिन्दी भाषा
            """)
    void wordsLoseTheirCaseAndAccents(String text, String words) {
        assertThat(String.join(" ", Words.of(text))).isEqualTo(words);
    }

    @Property(seed = "7")
    void howAnAccentIsEncodedMakesNoDifference(@ForAll @CharRange(from = ' ', to = 'ž') String text) {
        assertThat(Words.of(Normalizer.normalize(text, Normalizer.Form.NFD))).isEqualTo(Words.of(text));
    }
}
