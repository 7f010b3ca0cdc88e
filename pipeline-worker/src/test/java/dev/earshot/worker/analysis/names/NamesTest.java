package dev.earshot.worker.analysis.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.worker.analysis.Models;
import dev.earshot.worker.analysis.Posts;
import dev.earshot.worker.analysis.text.Usage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            I bought it at Starbucks in Seattle.        | Starbucks
            switched from nike to adidas                | nike;adidas
            My Apple laptop died.                       | Apple
            Zoom keeps crashing.                        | Zoom
            I started using Tretinoin last week.        |
            An apple a day keeps the doctor away.       |
            We need to stay united and hit the target.  |
            The TSA line at LAX was long.               |
            I finally bought a Quillwick last week.     | Quillwick
            DELTA, delta and Delta again                | Delta
            Ask @starbucks or see starbucks.example/a   | starbucks
            """)
    void findsBrandsAndNotTheWordsThatLookLikeThem(String text, String brands) {
        assertThat(String.join(";", brandsIn(text))).isEqualTo(Objects.requireNonNullElse(brands, ""));
    }

    @Test
    void entitiesAreAlsoPeopleAndPlacesButNotHandles() {
        assertThat(Posts.found(
                        AnalysisAction.ENTITIES,
                        "@nike I met Priya Raghavan from Microsoft in Tromsdalen, Norway on Monday."))
                .contains("Priya Raghavan", "Microsoft", "Norway")
                .doesNotContain("nike", "@nike", "Monday");
    }

    @Test
    void theDatasetSettlesWhatAPostAloneCannot() {
        String[] onAirlines = {"I flew Spirit", "Never Spirit again", "Is Spirit cheap", "On Alaska Airlines today"};

        assertThat(brandsIn("my spirit flight")).isEmpty();
        assertThat(brandsIn("my spirit flight", onAirlines)).containsExactly("spirit");
        assertThat(brandsIn("I like Alaska more")).isEmpty();
        assertThat(brandsIn("I like Alaska more", onAirlines)).containsExactly("Alaska");
        assertThat(brandsIn("We hiked in Alaska", onAirlines)).isEmpty();
    }

    @Test
    void aNameThatNoListHasIsABrandWhenTheDatasetUsesItAsOne() {
        assertThat(brandsIn("Brindlewick is sweeter.", "I love my Brindlewick", "Trying the Brindlewick decaf"))
                .containsExactly("Brindlewick");
        assertThat(brandsIn("Brindlewick is sweeter.", "We drove to Brindlewick", "I live in Brindlewick"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,''", "UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,\uFEFF", "windows-1252,''"})
    void anOperatorAddsAndRemovesNamesInAFileSavedAnyUsualWay(String encoding, String mark) throws IOException {
        String file = mark
                + "# Ours\r\n\"Café Lumière\";daily grind;;\r\n\r\n [Not Names] ,,\r\nNike\r\n[places]\r\nthe docks\r\n";
        var models = new Models(Optional.of(Files.write(folder.resolve("names.txt"), file.getBytes(encoding))));

        assertThat(models.read("Wore Nike to café lumière and Daily Grind by the docks", null, new Usage())
                        .names())
                .extracting(Name::text, Name::kind)
                .containsExactly(
                        tuple("café lumière", Name.Kind.BRAND),
                        tuple("Daily Grind", Name.Kind.BRAND),
                        tuple("the docks", Name.Kind.PLACE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [brnads]\\nAcme    | has the heading [brnads], which is not one of: brands
            [short brands]\\nAC | gives no full name
            PK\\0\\0            | is not plain text
            """)
    void aFileThatCannotBeUsedIsRefusedWithItsCause(String content, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("names.txt"), content.translateEscapes());

        assertThatThrownBy(() -> Gazetteer.extendedBy(file)).hasMessageContainingAll("EARSHOT_GAZETTEER", cause);
        assertThatThrownBy(() -> Gazetteer.extendedBy(folder.resolve("absent"))).hasMessageContaining("does not exist");
    }

    private static List<String> brandsIn(String text, String... others) {
        return Posts.found(AnalysisAction.MENTIONED_BRANDS, text, others);
    }
}
