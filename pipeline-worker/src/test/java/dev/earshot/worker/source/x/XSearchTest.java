package dev.earshot.worker.source.x;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XSearchTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            salt and pepper | salt pepper
            (tea OR "cold brew") AND -milk #café | (tea OR "cold brew") -milk #café
            from:ann is:retweet | "from:ann" "is:retweet"
            tea) OR (lang:de | tea OR ("lang:de")
            C++ "unclosed \\ 3.5 | "C++" unclosed "3.5"
            OR -tea OR () coffee OR | coffee""")
    void wordsStayWords(String words, String query) {
        assertThat(XSearch.terms(words)).isEqualTo(query);
    }

    @Property(seed = "31")
    void anyWordsGiveAQueryThatIsBalancedAndFits(
            @ForAll @Chars({'a', 'O', 'R', '(', ')', '"', '-', ':', ' ', '\\'}) @StringLength(max = 700) String words) {
        String query = XSearch.terms(words);
        String outsideQuotes = query.replaceAll("\"[^\"]+\"", "q");

        assertThat(query).hasSizeLessThanOrEqualTo(480);
        assertThat(outsideQuotes).doesNotContain("\"", ":", "()", "\\");
        assertThat(outsideQuotes.replace("(", "")).hasSameSizeAs(outsideQuotes.replace(")", ""));
    }
}
