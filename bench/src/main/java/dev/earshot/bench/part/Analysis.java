package dev.earshot.bench.part;

import dev.earshot.bench.Stage;
import dev.earshot.bench.data.Post;
import dev.earshot.bench.data.PostFile;
import dev.earshot.bench.measure.Footprint;
import dev.earshot.bench.measure.Report.Target;
import dev.earshot.bench.measure.Timing;
import dev.earshot.bench.stack.Account;
import dev.earshot.bench.stack.Stack;
import dev.earshot.embedding.Embedder;
import dev.earshot.embedding.Passage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** An import with sentiment and emotions, against the embedding model that both rest on. */
public final class Analysis {
    private static final String OPTIONS = "content_analysis_actions=sentiment,emotions";

    private Analysis() {}

    public static void measure(Stage stage) {
        Stack stack = stage.alone();
        Account account = stack.newAccount();
        int posts = stage.plan().fewerPosts() / 20;
        Embedder embedder = Embedder.load();
        PostFile file = PostFile.of(stage.newFile(), posts, Analysis::post);
        List<Passage> passages = IntStream.range(0, posts)
                .mapToObj(n -> Passage.of(post(n).fullText()))
                .toList();
        account.imported("warm-up", PostFile.madeUp(stage.newFile(), "w", posts / 5), OPTIONS);
        embed(embedder, passages.subList(0, posts / 20));

        Footprint imported = Footprint.during(stack, () -> account.imported("analysed", file, OPTIONS));
        double alone = Timing.seconds(() -> embed(embedder, passages));

        // A post that is not taken for English is skipped, and must not count.
        String dataset = account.dataset("analysed", posts).orElseThrow();
        int analysed = account.client()
                .post("/v1/mentions/stats", Map.of("dataset_ids", List.of(dataset), "group_by", "sentiment"))
                .path("data")
                .valueStream()
                .filter(group -> group.hasNonNull("key"))
                .mapToInt(group -> group.path("count").asInt())
                .sum();
        stage.report()
                .ratio(
                        "Sentiment and emotions, against ONNX Runtime",
                        analysed / imported.seconds(),
                        posts / alone,
                        "posts/s",
                        Target.atLeast(0.75));
        stage.report().figure("  cores", "%s", imported.cores());
    }

    private static Post post(int number) {
        return Post.madeUp("a" + number);
    }

    /** On a thread for each core. */
    private static void embed(Embedder embedder, List<Passage> passages) {
        var next = new AtomicInteger();
        Timing.atOnce(Runtime.getRuntime().availableProcessors(), thread -> {
            for (int at = next.getAndIncrement(); at < passages.size(); at = next.getAndIncrement()) {
                embedder.embed(passages.get(at));
            }
        });
    }
}
