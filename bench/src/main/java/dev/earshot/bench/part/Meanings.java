package dev.earshot.bench.part;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.bench.Stage;
import dev.earshot.bench.data.Post;
import dev.earshot.bench.data.PostFile;
import dev.earshot.bench.data.Prose;
import dev.earshot.bench.measure.Report.Target;
import dev.earshot.bench.measure.Timing;
import dev.earshot.bench.stack.Account;
import dev.earshot.bench.stack.Database;
import dev.earshot.bench.stack.Stack;
import dev.earshot.embedding.Embedder;
import dev.earshot.embedding.Meaning;
import dev.earshot.embedding.Passage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A search by meaning, against an exact scan of the same vectors in memory. */
public final class Meanings {
    public static final int QUERIES = 100;
    private static final int QUERY_WORDS = 8;
    private static final int BEST = 10;

    private final Embedder embedder = Embedder.load();
    private final Map<String, Meaning> byPost;
    private final Meaning[] vectors;

    private Meanings(Map<String, Meaning> byPost) {
        this.byPost = byPost;
        this.vectors = byPost.values().toArray(Meaning[]::new);
    }

    /** The queries are the openings of texts that are not among the posts. */
    public static void measure(Stage stage) {
        Stack stack = stage.alone();
        Account account = stack.firstAccount();
        List<String> texts = texts(stage.plan());
        int posts = texts.size() - QUERIES;
        List<String> queries = texts.subList(posts, texts.size()).stream()
                .map(Meanings::opening)
                .toList();
        String dataset = account.dataset("embedded", posts)
                .orElseGet(() -> account.imported(
                        "embedded",
                        PostFile.of(
                                stage.newFile(),
                                posts,
                                n -> Post.madeUp("e" + n).saying(texts.get(n), "")),
                        "embed=true"));
        var exact = new Meanings(storedVectors(stack, dataset));

        var turn = new AtomicInteger();
        double[] millis = Timing.medians(
                QUERIES,
                () -> search(account, dataset, queries.get(turn.incrementAndGet() % QUERIES)),
                () -> exact.tenthBest(exact.meaningOf(queries.get(turn.get() % QUERIES))));
        int found = queries.stream()
                .mapToInt(query -> exact.amongTheBest(query, search(account, dataset, query)))
                .sum();

        stage.report()
                .ratio(
                        String.format(Locale.ROOT, "A search among %,d, against an exact scan", exact.vectors.length),
                        millis[0],
                        millis[1],
                        "ms",
                        Target.atMost(3));
        stage.report().ratio("Recall@10", found, QUERIES * BEST, "posts", Target.atLeast(0.95));
    }

    private static JsonNode search(Account account, String dataset, String query) {
        return account.client()
                .post(
                        "/v1/mentions",
                        Map.of("dataset_ids", List.of(dataset), "q", query, "search_mode", "semantic", "limit", BEST))
                .path("data");
    }

    private Meaning meaningOf(String query) {
        return Meaning.ofQuery(embedder.embed(Passage.of(query)));
    }

    private double tenthBest(Meaning query) {
        double[] best = new double[BEST];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        for (Meaning vector : vectors) {
            double similarity = query.similarity(vector);
            if (similarity > best[0]) {
                best[0] = similarity;
                Arrays.sort(best);
            }
        }
        return best[0];
    }

    /** A post that ties with the tenth counts. */
    private int amongTheBest(String query, JsonNode found) {
        Meaning meaning = meaningOf(query);
        double least = tenthBest(meaning);
        return (int) found.valueStream()
                .filter(post -> meaning.similarity(Objects.requireNonNull(
                                byPost.get(post.path("id").asText())))
                        >= least)
                .count();
    }

    private static Map<String, Meaning> storedVectors(Stack stack, String dataset) {
        try (Database database = stack.connect()) {
            database.settle();
            return database
                    .query(
                            """
                    SELECT post_id, vector
                    FROM listing JOIN embedding USING (mention_key) JOIN mention ON mention.key = mention_key
                    WHERE scope_key = (SELECT key FROM scope WHERE owner_id = ?)""",
                            List.of(dataset),
                            row -> Map.entry(row.getString(1), Meaning.fromBytes(row.getBytes(2))))
                    .stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, Map.Entry::getValue, (first, same) -> first, LinkedHashMap::new));
        }
    }

    /** Made-up ones are a sentence each, which spares the model a quarter of an hour. */
    private static List<String> texts(Stage.Plan plan) {
        int wanted = plan.fewerPosts() + QUERIES;
        var random = new SplittableRandom(0);
        Stream<String> all =
                plan.texts().isEmpty() ? Stream.generate(() -> new Prose(random).sentence()) : plan.texts().stream();
        return all.limit(wanted).toList();
    }

    /** Without the quotes and the minus, which mean something in a query. */
    private static String opening(String text) {
        return Stream.of(text.replaceAll("[\"“”-]", " ").strip().split("\\s+", -1))
                .limit(QUERY_WORDS)
                .collect(Collectors.joining(" "));
    }
}
