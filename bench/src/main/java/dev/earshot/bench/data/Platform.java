package dev.earshot.bench.data;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.earshot.bench.measure.Timing;
import dev.earshot.contracts.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stands in for Reddit's API on loopback, and takes its time over each answer. */
public final class Platform implements AutoCloseable {
    public static final Duration USUAL_LATENCY = Duration.ofMillis(200);
    public static final int PAGE = 100;

    private static final String GREEK = "Η βαλίτσα μου χάθηκε πάλι και κανείς δεν απαντά στο τηλέφωνο.";
    private static final int COMMENTS = 10;
    private static final int BACKLOG = 256;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;
    private volatile Duration latency = USUAL_LATENCY;
    private volatile boolean isEnglish = true;

    private record Thing(String kind, Object data) {}

    private record Children(List<Thing> children, @Nullable String after) {}

    private record Comment(
            String id, String linkId, String parentId, String body, String author, int score, long createdUtc) {}

    public Platform() throws IOException {
        // Otherwise the head and the body of an answer are 40 ms apart.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), BACKLOG);
        server.setExecutor(threads);
        serve("/api/v1/access_token", address -> Map.of("access_token", "token", "expires_in", 86_400));
        serve("/search", this::search);
        serve("/comments/", Platform::thread);
        server.start();
    }

    /** What makes a stack call it. */
    public Map<String, String> settings() {
        return Map.of(
                "EARSHOT_REDDIT_BASE_URL",
                "http://127.0.0.1:" + server.getAddress().getPort(),
                "EARSHOT_REDDIT_CLIENT_ID",
                "bench",
                "EARSHOT_REDDIT_CLIENT_SECRET",
                "bench");
    }

    /** Meanwhile, searches find posts in a language that the embedding model is spared. */
    public void withForeignPosts(Runnable work) {
        isEnglish = false;
        try {
            work.run();
        } finally {
            isEnglish = true;
        }
    }

    public void answerAfter(Duration time) {
        latency = time;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(String path, Function<URI, Object> answerTo) {
        server.createContext(path, (HttpExchange exchange) -> {
            try (exchange) {
                long began = System.nanoTime();
                byte[] answer = Json.MAPPER.writeValueAsBytes(answerTo.apply(exchange.getRequestURI()));
                Duration left = latency.minusNanos(System.nanoTime() - began);
                Timing.sleep(left.isNegative() ? Duration.ZERO : left);
                exchange.getResponseHeaders().set("Content-Type", "application/json");
                exchange.sendResponseHeaders(200, answer.length);
                exchange.getResponseBody().write(answer);
            }
        });
    }

    private Thing search(URI address) {
        String topic = parameter(address, "q").orElseThrow().replaceAll("\\D", "");
        int first = parameter(address, "after").map(Integer::parseInt).orElse(0);
        List<Thing> posts = IntStream.range(first, first + PAGE)
                .mapToObj(n -> Post.madeUp(topic + "x" + n))
                .map(post -> new Thing("t3", isEnglish ? post : post.saying(GREEK, (GREEK + " ").repeat(5))))
                .toList();
        return listing(posts, String.valueOf(first + PAGE));
    }

    private static List<Thing> thread(URI address) {
        Post post = Post.madeUp(address.getPath().substring("/comments/".length()));
        var random = new SplittableRandom(post.id().hashCode());
        var prose = new Prose(random);
        String link = "t3_" + post.id();
        List<Thing> comments = IntStream.range(0, Math.min(COMMENTS, post.numComments()))
                .mapToObj(n -> new Thing(
                        "t1",
                        new Comment(
                                post.id() + "c" + n,
                                link,
                                link,
                                prose.sentence(),
                                "u_" + Prose.name(random.nextInt(100_000)),
                                n,
                                post.createdUtc() + n)))
                .toList();
        return List.of(listing(List.of(new Thing("t3", post)), null), listing(comments, null));
    }

    private static Thing listing(List<Thing> things, @Nullable String after) {
        return new Thing("Listing", new Children(things, after));
    }

    private static Optional<String> parameter(URI address, String name) {
        return Stream.of(address.getQuery().split("&", -1))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> pair.substring(name.length() + 1))
                .findFirst();
    }
}
