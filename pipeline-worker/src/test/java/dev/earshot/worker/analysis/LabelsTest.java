package dev.earshot.worker.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.worker.analysis.text.PhraseBook;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            question        | curious      | question     | Does the basic fare include a carry-on?
            complaint       | frustrated   | remark       | Worst service ever. Three hours on hold and they hung up on me.
            praise          | grateful     | remark       | Shout out to the crew today, who went above and beyond!
            praise          | enthusiastic | remark       | This grinder is amazing, I love it.
            promotion       | promotional  | announcement | Use code BREW for 20% off, this week only. Link in bio.
            recommendation  | neutral      | how_to       | Pro tip: rinse the paper filter first.
            purchase_intent | curious      | question     | I am looking to buy a hand grinder. Which is good for espresso?
            news            | neutral      | announcement | Acme announces a merger with its largest rival, according to a statement.
            question        | worried      | question     | I am so nervous about a 40 minute layover. Will I make it?
            question        | curious      | comparison   | Aeropress vs French press, which is better?
            """)
    void namesWhatAPostWantsHowItSoundsAndHowItIsBuilt(String intent, String tone, String narrative, String text) {
        assertThat(Stream.of(AnalysisAction.INTENT, AnalysisAction.TONE_OF_VOICE, AnalysisAction.NARRATIVE_STRUCTURE)
                        .flatMap(action -> Posts.found(action, text).stream()))
                .containsExactly(intent, tone, narrative);
    }

    @Test
    void tellsAStoryFromAList() {
        String story =
                "Last week I flew to see my sister. We boarded late, then sat for an hour. The captain came out and explained the "
                        + "delay, and eventually we took off. I missed my train and ended up in a taxi.";

        assertThat(Posts.found(AnalysisAction.NARRATIVE_STRUCTURE, story)).containsExactly("story");
        assertThat(Posts.found(AnalysisAction.NARRATIVE_STRUCTURE, "My kit\n- scale\n- kettle\n- grinder"))
                .containsExactly("list");
    }

    @Test
    void aDeniedFeelingDoesNotCount() {
        assertThat(Posts.found(AnalysisAction.TONE_OF_VOICE, "Not worried about the layover in Denver."))
                .isNotEqualTo(List.of("worried"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            food_drink         | Made a lemon risotto for dinner and it came out creamy.
            sports             | What a goal in the last minute of the semi-final!
            science_technology | The new compiler release halves our build times.
            travel             | Two weeks in Japan by rail: which cities should we see?
            pets_animals       | Our rescue kitten finally lets us pick her up.
            """)
    void findsWhatAPostIsAbout(String category, String text) {
        assertThat(Posts.found(AnalysisAction.CONTENT_CATEGORY, text)).containsExactly(category);
    }

    @Test
    void aPostThatCouldBeAboutAnythingLeansToItsDataset() {
        String vague = "They changed mine again";
        String[] flying =
                Collections.nCopies(40, "My flight left the airport late").toArray(String[]::new);

        assertThat(Posts.found(AnalysisAction.CONTENT_CATEGORY, "They changed my seat again", flying))
                .containsExactly("travel");
        assertThat(Posts.found(AnalysisAction.CONTENT_CATEGORY, vague)).doesNotContain("travel");
        assertThat(Posts.found(AnalysisAction.CONTENT_CATEGORY, "The striker scored twice in the cup final", flying))
                .containsExactly("sports");
    }

    @Test
    void everyCueAndEveryCategoryHasItsList() {
        assertThat(PhraseBook.bundled("cues").stream()
                        .map(PhraseBook.Entry::list)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Cue.values()).map(Cue::wireName).toList());
        assertThat(PhraseBook.bundled("categories").stream()
                        .map(PhraseBook.Entry::list)
                        .distinct())
                .containsExactlyElementsOf(
                        Stream.of(Category.values()).map(Category::wireName).toList());
    }
}
