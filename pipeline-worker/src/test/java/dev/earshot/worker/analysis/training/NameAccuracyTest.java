package dev.earshot.worker.analysis.training;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.worker.analysis.Languages;
import dev.earshot.worker.analysis.Posts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Scores entities and categories as a backfill makes them: each validation split is one dataset. */
@EnabledIfEnvironmentVariable(named = "EARSHOT_TEST_DATA", matches = ".+")
class NameAccuracyTest {

    private final LabelledData data = new LabelledData(Path.of(System.getenv("EARSHOT_TEST_DATA"), "labels"));

    @Test
    void entitiesInTweetsMeetTheirTarget() throws IOException {
        assertThat(score("the Broad Twitter Corpus", data.twitterNames()).f1()).isGreaterThanOrEqualTo(0.55);
    }

    @Test
    void namesThatWerePickedForBeingUnheardOfAreOftenFound() throws IOException {
        assertThat(score("WNUT 2017", data.emergingNames()).f1()).isGreaterThanOrEqualTo(0.5);
    }

    @Test
    void theCategoryIsMostlyOneThatTheCodersGave() throws IOException {
        List<Example> tweets = CategoryExamples.labelled(data).validation();
        List<List<String>> guesses =
                analyse(tweets.stream().map(Example::text).toList(), AnalysisAction.CONTENT_CATEGORY);
        long right = IntStream.range(0, tweets.size())
                .filter(i -> !Collections.disjoint(tweets.get(i).labels(), guesses.get(i)))
                .count();
        System.out.printf("content_category on TweetTopic: %d of %d%n", right, tweets.size());

        assertThat(right).isGreaterThanOrEqualTo(tweets.size() * 6L / 10);
    }

    private static NameScore score(String name, List<TaggedText> texts) {
        NameScore score =
                NameScore.of(texts, analyse(texts.stream().map(TaggedText::text).toList(), AnalysisAction.ENTITIES));
        System.out.printf("entities on %s: %s", name, score.report());
        return score;
    }

    private static List<List<String>> analyse(List<String> texts, AnalysisAction action) {
        var languages = new Languages();
        List<CollectedPost> posts = texts.stream()
                .map(text -> CollectedPost.of(Posts.saying(text).withLanguage(languages.detect(text))))
                .toList();
        return Posts.ANALYZER.analyze(posts, List.of(action), false, Posts.usageOf(texts)).stream()
                .map(post -> post.analysis(action).map(Analysis::texts).orElse(List.of()))
                .toList();
    }
}
