package dev.earshot.worker.analysis;

import static dev.earshot.contracts.post.AnalysisAction.EMOTIONS;
import static dev.earshot.contracts.post.AnalysisAction.HOOK;
import static dev.earshot.contracts.post.AnalysisAction.SENTIMENT;
import static dev.earshot.worker.analysis.Posts.saying;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Post;
import dev.earshot.embedding.Meaning;
import dev.earshot.worker.analysis.text.Usage;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyzerTest {
    private static final Analyzer ANALYZER = Posts.ANALYZER;
    private static final List<AnalysisAction> BOTH = List.of(SENTIMENT, EMOTIONS);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            positive | The crew was wonderful and we landed early. Best flight in years!
            negative | They lost my bag again and nobody answers the phone. Awful service.
            neutral  | The flight to Denver leaves from gate 12 on Tuesday.
            neutral  | Which terminal is the lounge in?
            negative | This is not good at all.
            positive | 😍😍❤️
            negative | 👎😡
            """)
    void findsTheSentimentOfAPost(String sentiment, String text) {
        assertThat(analysis(saying(text), SENTIMENT).texts()).containsExactly(sentiment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            joy      | Thank you so much, I love it!
            sadness  | My dog died last night and I miss her so much.
            anger    | Stop lying to us, you idiots. I am furious.
            fear     | I am terrified of flying through that storm.
            surprise | Wow, I never expected that!
            disgust  | The seat was covered in vomit. Disgusting.
            neutral  | The shop opens at nine.
            """)
    void findsTheEmotionOfAPost(String emotion, String text) {
        assertThat(analysis(saying(text), EMOTIONS).texts()).containsExactly(emotion);
    }

    @Test
    void scoresEveryClassAndNamesItsEngineAndWeights() {
        Analysis sentiment = analysis(saying("Lovely coffee"), SENTIMENT);
        Analysis emotions = analysis(saying("Lovely coffee"), EMOTIONS);

        assertThat(sentiment.scores()).containsOnlyKeys("negative", "neutral", "positive");
        assertThat(emotions.scores())
                .containsOnlyKeys("joy", "sadness", "anger", "fear", "surprise", "disgust", "neutral");
        assertThat(sentiment.version()).isNotBlank().isNotEqualTo(emotions.version());
        assertThat(List.of(sentiment, emotions)).allSatisfy(analysis -> {
            assertThat(analysis.engine()).isEqualTo("local");
            assertThat(analysis.scores().values().stream().reduce(0.0, Double::sum))
                    .isCloseTo(1, within(1e-9));
        });
    }

    @Test
    void carriesOutEveryActionThatIsAskedForOnce() {
        Post post = saying("Lovely coffee");

        assertThat(analyses(post, List.of(AnalysisAction.values())))
                .extracting(Analysis::action)
                .containsExactlyInAnyOrder(AnalysisAction.values());
        assertThat(analyses(post, List.of(HOOK, SENTIMENT, SENTIMENT)))
                .extracting(Analysis::action)
                .containsExactly(SENTIMENT, HOOK);
    }

    @Test
    void aLongerPostOnAQuerysSubjectIsNearerThanAShortOneOnAnother() {
        Meaning query = ANALYZER.read("dog", null, new Usage()).meaningAsQuery();
        List<Double> nearness = Stream.of(
                        "Home", "We brought our puppy along, and he slept in his carrier for the whole journey.")
                .map(text -> ANALYZER.analyze(List.of(CollectedPost.of(saying(text))), List.of(), true, new Usage())
                        .get(0))
                .map(post -> query.similarity(Meaning.from(post.embedding()).orElseThrow()))
                .toList();

        assertThat(nearness).isSorted();
    }

    @Test
    void readsTheTitleToo() {
        assertThat(analysis(Posts.titled("Worst airline ever", ""), SENTIMENT).texts())
                .containsExactly("negative");
    }

    @Test
    void leavesAPostInAnotherLanguageAlone() {
        assertThat(analyses(saying("Der Flug war wirklich wunderbar").withLanguage("de"), BOTH))
                .isEmpty();
        assertThat(analyses(saying("The flight was wonderful").withLanguage("en"), BOTH))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", " \n", "12345", "?!...", "https://example.com/a", "@fox @owl", "最高です", "最高😍😍😍", "Ужас! ok"
            })
    void leavesAloneAPostOfUnknownLanguageWithNothingThatMayBeEnglish(String text) {
        assertThat(analyses(saying(text), BOTH)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ok", "👍", "loved the 寿司 here", "a\0b \ud83d broken", "𝐠𝐫𝐞𝐚𝐭 𝐧𝐞𝐰𝐬"})
    void analysesShortOrOddTextOfUnknownLanguage(String text) {
        assertThat(analyses(saying(text), BOTH)).hasSize(2);
    }

    @Test
    void judgesALongPostByItsOpening() {
        String opening = "This hotel was filthy and the staff were rude. ".repeat(15);
        Post huge = saying(opening + "What a wonderful day! ".repeat(400_000));

        assertThat(analyses(huge, BOTH)).hasSize(2).isEqualTo(analyses(saying(opening), BOTH));
    }

    @Test
    void answersTheSameWhateverTheBatchAndHoweverManyAsk() {
        List<Post> posts = IntStream.range(0, 12)
                .mapToObj(n -> saying("Delayed " + n + " hours" + ", and again".repeat(n)))
                .toList();
        List<CollectedPost> oneByOne = posts.stream()
                .map(post -> new CollectedPost(post, analyses(post, BOTH)))
                .toList();

        List<CompletableFuture<List<CollectedPost>>> callers = IntStream.range(0, 16)
                .mapToObj(caller -> CompletableFuture.supplyAsync(
                        () -> ANALYZER.analyze(
                                posts.stream().map(CollectedPost::of).toList(), BOTH, false, new Usage()),
                        work -> new Thread(work).start()))
                .toList();

        assertThat(callers).allSatisfy(caller -> assertThat(caller.join()).isEqualTo(oneByOne));
    }

    private static Analysis analysis(Post post, AnalysisAction action) {
        return analyses(post, List.of(action)).get(0);
    }

    private static List<Analysis> analyses(Post post, List<AnalysisAction> actions) {
        return ANALYZER.analyze(List.of(CollectedPost.of(post)), actions, false, new Usage())
                .get(0)
                .analyses();
    }
}
