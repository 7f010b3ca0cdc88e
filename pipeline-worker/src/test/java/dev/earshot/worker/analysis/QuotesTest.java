package dev.earshot.worker.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuotesTest {

    private static final List<AnalysisAction> QUOTING = List.of(
            AnalysisAction.HOOK,
            AnalysisAction.CTA,
            AnalysisAction.QUESTIONS,
            AnalysisAction.CONTENT_TOPICS,
            AnalysisAction.ENTITIES,
            AnalysisAction.MENTIONED_BRANDS);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Nobody tells you this about decaf. It has caffeine. | Nobody tells you this about decaf.
            5 mistakes that ruin espresso. First, stale beans.  | 5 mistakes that ruin espresso.
            Why is nitro so dear? I paid seven dollars.         | Why is nitro so dear?
            The water boiled and then it cooled down.           |
            I had tea. You won't believe what came next!        |
            """)
    void aHookIsTheOpeningWhenThatDrawsIn(String text, String hook) {
        assertThat(Posts.found(AnalysisAction.HOOK, text))
                .isEqualTo(Stream.ofNullable(hook).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            New roast is out. Subscribe for more!           | Subscribe for more!
            I tried both. If you have, let me know below.   | If you have, let me know below.
            It leaks. Don't fall for the low price.         | Don't fall for the low price.
            We are short of staff, so please be patient.    | We are short of staff, so please be patient.
            Don't know why it leaks.                        |
            I subscribe to two roasters.                    |
            The agent said, click the link in the email.    |
            Download speed is terrible.                     |
            Register was closed and the line was long.      |
            It is free. Download the app today.             | Download the app today.
            Book now or later?                              |
            """)
    void aCallToActionIsTheAuthorsOwn(String text, String call) {
        assertThat(Posts.found(AnalysisAction.CTA, text))
                .isEqualTo(Stream.ofNullable(call).toList());
    }

    @Test
    void questionsAreWholeSentencesWithOrWithoutTheirMark() {
        String text = "Dr. Lee vs. the U.S. menu is $4.50. is it worth it?! See https://example.com/a?b=1 today.\n"
                + "- how do I descale it\nWhat a day. Do it now. Did it myself. Really?\n> Why would anyone buy this?";

        assertThat(Posts.found(AnalysisAction.QUESTIONS, text))
                .containsExactly("is it worth it?!", "how do I descale it");
    }

    @Test
    void aLongPostIsReadPastItsOpeningAndUpToAStatedLength() {
        String filler = "The beans were fine. ";

        assertThat(Posts.found(AnalysisAction.QUESTIONS, filler.repeat(900) + "Is it ready?"))
                .containsExactly("Is it ready?");
        assertThat(Posts.found(AnalysisAction.QUESTIONS, filler.repeat(1000) + "Is it ready?"))
                .isEmpty();
    }

    @Test
    void topicsArePhrasesThatAreNeitherNamesNorVague() {
        assertThat(Posts.found(
                        AnalysisAction.CONTENT_TOPICS,
                        "Yesterday I got a great cold brew at Starbucks in Seattle. That was the thing. #fyp #viral"))
                .containsExactly("cold brew");
    }

    @Test
    void aWordThatAllOfTheDatasetHasGivesWayToOneThatSetsThePostApart() {
        String post = "The turbulence and the luggage and the snacks";
        String[] onTurbulence = IntStream.range(0, 40)
                .mapToObj(n -> n < 4 ? "luggage snacks turbulence" : "more turbulence")
                .toArray(String[]::new);

        assertThat(Posts.found(AnalysisAction.CONTENT_TOPICS, post)).contains("turbulence");
        assertThat(Posts.found(AnalysisAction.CONTENT_TOPICS, post, onTurbulence))
                .containsExactlyInAnyOrder("luggage", "snacks");
    }

    @Property(tries = 150, seed = "4")
    void whateverTheTextEveryQuoteIsInIt(@ForAll("texts") String text) {
        CollectedPost analysed = Posts.ANALYZER
                .analyze(
                        List.of(CollectedPost.of(Posts.saying(text).withLanguage("en"))),
                        QUOTING,
                        false,
                        Posts.usageOf(List.of(text)))
                .get(0);

        assertThat(analysed.analyses())
                .flatExtracting(Analysis::texts)
                .allSatisfy(quote -> assertThat(text).contains(quote));
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> words = Arbitraries.of(
                "Starbucks",
                "İstanbul",
                "Dr.",
                "cold brew",
                "don’t",
                "Subscribe",
                "?",
                "...",
                "\n",
                "\r\n- ",
                "\"",
                "😍",
                "主婦",
                "@a",
                "U.S.",
                "'s",
                "1.",
                "\u200b",
                "Is it");
        return Arbitraries.oneOf(words, words, Arbitraries.strings().ofMaxLength(4))
                .list()
                .ofMaxSize(30)
                .map(parts -> String.join(" ", parts));
    }
}
