package dev.earshot.worker.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.post.Analysis;
import dev.earshot.contracts.post.AnalysisAction;
import dev.earshot.contracts.post.CollectedPost;
import dev.earshot.embedding.Bundled;
import dev.earshot.worker.analysis.text.Token;
import dev.earshot.worker.analysis.text.Tokens;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares the analyses that have no public labels with a language model's labels of 200 posts of the airline corpus. That is
 * agreement with a model, not accuracy. The floors only guard against a change that makes things worse.
 */
@EnabledIfEnvironmentVariable(named = "EARSHOT_TEST_DATA", matches = ".+")
class AgreementTest {

    private static final Map<JsonNode, CollectedPost> ANALYSED = new LinkedHashMap<>();

    @BeforeAll
    static void analyseTheLabelledPosts() throws IOException {
        Map<String, String> corpus = new LinkedHashMap<>();
        Path file = Path.of(System.getenv("EARSHOT_TEST_DATA"), "corpus/submissions.ndjson.gz");
        try (var lines = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
            lines.lines()
                    .map(line -> Json.read(line, JsonNode.class))
                    .forEach(post -> corpus.put(
                            post.path("id").asText(),
                            (post.path("title").asText() + "\n"
                                            + post.path("selftext").asText())
                                    .replace("&amp;", "&")));
        }
        List<JsonNode> labels = new String(Bundled.read("model-labelled-posts.ndjson"), StandardCharsets.UTF_8)
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
        List<CollectedPost> posts = labels.stream()
                .map(label -> CollectedPost.of(
                        Posts.saying(corpus.get(label.path("id").asText()))))
                .toList();
        List<CollectedPost> analysed =
                Posts.ANALYZER.analyze(posts, List.of(AnalysisAction.values()), false, Posts.usageOf(corpus.values()));
        IntStream.range(0, labels.size()).forEach(i -> ANALYSED.put(labels.get(i), analysed.get(i)));
    }

    @ParameterizedTest
    @CsvSource({
        "CONTENT_CATEGORY,category,0.78",
        "INTENT,intent,0.65",
        "TONE_OF_VOICE,tone,0.55",
        "NARRATIVE_STRUCTURE,narrative,0.68"
    })
    void labelsAgree(AnalysisAction action, String field, double floor) {
        double commonest = ANALYSED.keySet().stream()
                .collect(Collectors.groupingBy(label -> label.path(field), Collectors.counting()))
                .values()
                .stream()
                .mapToDouble(count -> count / (double) ANALYSED.size())
                .max()
                .orElseThrow();
        double same = ANALYSED.keySet().stream()
                        .filter(label ->
                                found(label, action).contains(label.path(field).asText()))
                        .count()
                / (double) ANALYSED.size();
        System.out.printf("%s: %.3f the same; the commonest label has %.3f%n", field, same, commonest);

        assertThat(same).isGreaterThanOrEqualTo(floor);
    }

    @ParameterizedTest
    @CsvSource({"HOOK,hook,0.75", "CTA,cta,0.35", "QUESTIONS,questions,0.93"})
    void quotesAreFoundInThePostsThatHaveThem(AnalysisAction action, String field, double floor) {
        double f1 = f1(
                field,
                label -> label.path(field).asInt() > 0 ? Set.of(field) : Set.of(),
                label -> found(label, action).isEmpty() ? Set.of() : Set.of(field));

        assertThat(f1).isGreaterThanOrEqualTo(floor);
    }

    @ParameterizedTest
    @CsvSource({"MENTIONED_BRANDS,brands,0.7", "CONTENT_TOPICS,topics,0.5"})
    void theSameWordsArePicked(AnalysisAction action, String field, double floor) {
        double f1 = f1(
                field,
                label -> wordsOf(label.path(field).valueStream().map(JsonNode::asText)),
                label -> wordsOf(found(label, action).stream()));

        assertThat(f1).isGreaterThanOrEqualTo(floor);
    }

    private static double f1(
            String field, Function<JsonNode, Set<String>> labelled, Function<JsonNode, Set<String>> found) {
        double both = ANALYSED.keySet().stream()
                .mapToLong(label -> labelled.apply(label).stream()
                        .filter(found.apply(label)::contains)
                        .count())
                .sum();
        int ours = ANALYSED.keySet().stream().map(found).mapToInt(Set::size).sum();
        int theirs =
                ANALYSED.keySet().stream().map(labelled).mapToInt(Set::size).sum();
        System.out.printf(
                "%s: precision %.3f, recall %.3f, F1 %.3f%n",
                field, both / ours, both / theirs, 2 * both / (ours + theirs));
        return 2 * both / (ours + theirs);
    }

    private static Set<String> wordsOf(Stream<String> phrases) {
        return phrases.flatMap(phrase -> Tokens.of(phrase).stream())
                .filter(Token::isWord)
                .map(Token::root)
                .collect(Collectors.toSet());
    }

    private static List<String> found(JsonNode label, AnalysisAction action) {
        return ANALYSED.get(label).analysis(action).map(Analysis::texts).orElse(List.of());
    }
}
