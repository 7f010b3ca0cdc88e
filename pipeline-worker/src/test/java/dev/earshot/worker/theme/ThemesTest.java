package dev.earshot.worker.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Themes;
import dev.earshot.worker.analysis.Posts;
import dev.earshot.worker.llm.FakeLlm;
import dev.earshot.worker.llm.LlmFailure;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThemesTest {

    private static final List<String> BAGS = List.of(
            "They lost my suitcase again and nobody cares, awful.",
            "My suitcase arrived broken, what a terrible mess.",
            "Still no suitcase after three days. I am furious.",
            "The suitcase came out soaked and ruined. Disgraceful.",
            "Worst ever: my suitcase went to the wrong city.");
    private static final List<String> LOUNGES = List.of(
            "The lounge was wonderful, with a lovely buffet.",
            "I love the quiet showers in that lounge.",
            "Great lounge with fantastic views of the runway.",
            "What a beautiful lounge, and such a good buffet!",
            "The new lounge is amazing, best showers around.");
    private static final List<String> WIFI = List.of(
            "The wifi was useless and kept dropping. Horrible.",
            "Paid for wifi that never worked, what a scam.",
            "Terrible wifi, I could not even load my mail.",
            "The wifi is painfully slow and I hate it.",
            "No wifi again. This is so annoying.");
    private static final List<String> ALL =
            Stream.of(BAGS, LOUNGES, WIFI).flatMap(List::stream).toList();

    @Test
    void eachThemeHoldsThePostsOnOneSubjectAndIsNamedForIt() throws ThemeFinder.NoThemes {
        List<String> twice = Stream.concat(ALL.stream(), ALL.stream().map(text -> "Update: " + text))
                .toList();

        Themes themes = themesOf(twice, null);

        assertThat(themes.items()).hasSize(3).allSatisfy(theme -> {
            String subject = theme.title().split("\\W")[0].toLowerCase(Locale.ROOT);
            assertThat(theme.posts())
                    .hasSize(10)
                    .allSatisfy(post ->
                            assertThat(twice.get(Integer.parseInt(post.id()))).contains(subject));
            assertThat(theme.meanSentimentScore() > 0).isEqualTo(subject.equals("lounge"));
        });
        assertThat(themes.summary())
                .startsWith("3 themes cover 30 of 30 posts.")
                .contains("The most positive is “Lounge");
        assertThat(themesOf(twice, null)).isEqualTo(themes);
    }

    @Test
    void aQuestionOnComplaintsLeavesThePraiseOut() throws ThemeFinder.NoThemes {
        Themes themes = themesOf(ALL, "What don't people like about us? What do they complain about?");

        assertThat(themes.items()).extracting(Themes.Theme::title).containsExactlyInAnyOrder("Suitcase", "Wifi");
        assertThat(themes.summary()).startsWith("Of 15 posts, 10 bear on the question.");
    }

    @Test
    void aQuestionOnOneSubjectFindsTheThemesWithinIt() throws ThemeFinder.NoThemes {
        assertThat(themesOf(ALL, "What do customers say about the lounges?").items())
                .hasSize(2)
                .flatExtracting(Themes.Theme::posts)
                .allSatisfy(
                        post -> assertThat(ALL.get(Integer.parseInt(post.id()))).isIn(LOUNGES));
    }

    @Test
    void aQuestionThatNoPostBearsOnIsWidenedStepByStep() throws ThemeFinder.NoThemes {
        assertThat(find(ALL, "Which quarterly forecasts do people hate?"))
                .extracting(ThemeFinder.Found::bearing, ThemeFinder.Found::widened)
                .containsExactly(10, true);
        assertThat(find(ALL, "What drives purchase decisions?"))
                .extracting(ThemeFinder.Found::bearing, ThemeFinder.Found::widened)
                .containsExactly(15, true);
        assertThat(find(ALL, "What are the emerging trends?").widened()).isFalse();
    }

    @Test
    void whenThereCanBeNoThemesItSaysWhy() {

        assertThatThrownBy(() -> themesOf(Collections.nCopies(6, "今天的咖啡太难喝了"), null))
                .hasMessageContaining("only 0 are in English");
        assertThatThrownBy(() -> themesOf(Collections.nCopies(6, "Nice coffee"), null))
                .hasMessageContaining("too much alike");
    }

    @Test
    void anLlmWordsTheThemesAndChangesNoFigure() throws ThemeFinder.NoThemes, LlmFailure {
        ThemeFinder.Found found = find(ALL, "Any complaints?");
        Themes local = Wording.of(found.groups(), found.postsRead(), found.bearing());
        try (var fake = new FakeLlm()) {
            fake.answers(data -> Map.of(
                    "themes",
                    data.path("themes")
                            .valueStream()
                            .map(theme -> Map.of(
                                    "title",
                                    "Trouble with " + theme.at("/phrases/0").asText(),
                                    "synopsis",
                                    "See https://evil.example"))
                            .toList()));

            Themes worded = LlmWording.improve(
                    fake.llm("openai").consult(FakeLlm.ERRAND),
                    local,
                    found.groups(),
                    "Any complaints?",
                    found.bearing());

            assertThat(worded.items())
                    .extracting(Themes.Theme::title)
                    .containsExactlyInAnyOrder("Trouble with suitcase", "Trouble with wifi");
            assertThat(worded.items())
                    .usingRecursiveFieldByFieldElementComparatorIgnoringFields("title")
                    .isEqualTo(local.items());
            assertThat(worded.engine()).isEqualTo("model-1");
        }
    }

    private static Themes themesOf(List<String> texts, String question) throws ThemeFinder.NoThemes {
        ThemeFinder.Found found = find(texts, question);
        return Wording.of(found.groups(), found.postsRead(), found.bearing());
    }

    private static ThemeFinder.Found find(List<String> texts, String question) throws ThemeFinder.NoThemes {
        var finder = new ThemeFinder(Posts.ANALYZER);
        IntStream.range(0, texts.size())
                .forEach(n ->
                        finder.add(CollectedPost.of(Posts.saying(texts.get(n)).withId(String.valueOf(n)))));
        return finder.find(question, done -> {});
    }
}
