package dev.earshot.worker.source.x;

import static dev.earshot.worker.source.Requests.prompt;
import static dev.earshot.worker.source.Requests.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Source;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XSearchTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            salt and pepper | salt pepper
            "cold brew" -milk #café | "cold brew" -milk #café
            from:ann is:retweet | "from:ann" "is:retweet"
            tea) OR (lang:de | tea "lang:de"
            C++ "unclosed \\ 3.5 | "C++" unclosed "3.5\"""")
    void wordsStayWords(String words, String query) {
        assertThat(String.join(" ", XSearch.terms(words))).isEqualTo(query);
    }

    @Test
    void aQueryOfExclusionsAloneIsRefused() {
        assertThat(refusalOf(() -> XSearch.of(prompt(Source.X, "-tea ?"))).detail())
                .contains("no word");
    }

    @Property(seed = "31")
    void anyWordsGiveAQueryThatFitsAndHasNoOperator(
            @ForAll @Chars({'a', 'O', 'R', '(', ')', '"', '-', ':', ' ', '\\'}) @StringLength(max = 700) String words) {
        String query = String.join(" ", XSearch.terms(words));

        assertThat(query).hasSizeLessThanOrEqualTo(470);
        assertThat(" " + query.replaceAll("\"[^\"]+\"", "q") + " ").doesNotContain("\"", ":", "(", ")", "\\", " OR ");
    }
}
