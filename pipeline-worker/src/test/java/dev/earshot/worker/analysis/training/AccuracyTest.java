package dev.earshot.worker.analysis.training;

import static dev.earshot.contracts.post.AnalysisAction.EMOTIONS;
import static dev.earshot.contracts.post.AnalysisAction.SENTIMENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.contracts.post.Post;
import dev.earshot.worker.analysis.Languages;
import dev.earshot.worker.analysis.Posts;
import dev.earshot.worker.analysis.text.Usage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Scores the shipped weights as a run uses them: language first, and a post that gets no analysis counts as wrong. */
@EnabledIfEnvironmentVariable(named = "EARSHOT_TEST_DATA", matches = ".+")
class AccuracyTest {
    private static final Map<String, List<Analysis>> ANALYSES = new HashMap<>();

    private static LabelledSet tweetSentiment;
    private static LabelledSet redditSentiment;
    private static LabelledSet redditEmotions;
    private static List<Post> posts;

    @BeforeAll
    static void analyseTheValidationSplits() throws IOException {
        LabelledData data = new LabelledData(Path.of(System.getenv("EARSHOT_TEST_DATA"), "labels"));
        tweetSentiment = data.tweetSentiment();
        redditSentiment = data.redditSentiment();
        redditEmotions = data.redditEmotions();
        Languages languages = new Languages();
        posts = Stream.of(tweetSentiment, redditSentiment, redditEmotions)
                .flatMap(set -> set.scored().stream())
                .map(Example::text)
                .distinct()
                .map(text -> Posts.saying(text).withLanguage(languages.detect(text)))
                .toList();
        Posts.ANALYZER
                .analyze(
                        posts.stream().map(CollectedPost::of).toList(),
                        List.of(SENTIMENT, EMOTIONS),
                        false,
                        new Usage())
                .forEach(collected -> ANALYSES.put(collected.post().text(), collected.analyses()));
    }

    @Test
    void sentimentOfTweetsMeetsItsTarget() {
        Scorecard card = score(SENTIMENT, tweetSentiment);

        assertThat(card.macroRecall()).isGreaterThanOrEqualTo(0.70);
        assertThat(card.shareError()).isLessThanOrEqualTo(0.05);
    }

    @Test
    void sentimentOfRedditCommentsMeetsItsTarget() {
        Scorecard card = score(SENTIMENT, redditSentiment);

        assertThat(card.macroRecall()).isGreaterThanOrEqualTo(0.72);
        assertThat(card.shareError()).isLessThanOrEqualTo(0.05);
    }

    @Test
    void dominantEmotionOfRedditCommentsMeetsItsTarget() {
        assertThat(score(EMOTIONS, redditEmotions).macroF1()).isGreaterThanOrEqualTo(0.60);
    }

    @Test
    void englishIsMostlyRecognisedAndHardlyEverCalledForeign() {
        long english =
                posts.stream().filter(post -> "en".equals(post.language())).count();
        long foreign = posts.stream().filter(post -> post.language() != null).count() - english;
        System.out.printf("language: %d texts, %d English, %d foreign%n", posts.size(), english, foreign);

        assertThat(english).isGreaterThan(posts.size() * 4 / 5);
        assertThat(foreign).isLessThan(posts.size() / 1000);
    }

    private static Scorecard score(AnalysisAction action, LabelledSet set) {
        List<Example> examples = set.scored();
        Scorecard card = Scorecard.of(
                examples,
                examples.stream().map(example -> guess(action, example)).toList());
        System.out.printf("%s on %s: %s", action.wireName(), set.name(), card.report());
        return card;
    }

    private static String guess(AnalysisAction action, Example example) {
        return ANALYSES.get(example.text()).stream()
                .filter(analysis -> analysis.action() == action)
                .map(analysis -> analysis.texts().get(0))
                .findFirst()
                .orElse("none");
    }
}
