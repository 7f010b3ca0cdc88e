package dev.earshot.system;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The one stack that the system tests share, and the loopback server that stands in for every platform. */
public final class Earshot {
    public static final String REDDIT_SECRET = "reddit-secret-of-the-tests";
    public static final int MAX_UNFINISHED_RUNS = 12;

    private static final WireMockServer PLATFORMS = new WireMockServer(WireMockConfiguration.options()
            .bindAddress("127.0.0.1")
            .dynamicPort()
            .containerThreads(64)
            .http2PlainDisabled(true));
    private static Stack stack;
    private static boolean tried;

    private Earshot() {}

    public static synchronized Stack stack() {
        if (stack == null) {
            if (tried) {
                throw new IllegalStateException("The stack did not start. The first test that failed says why.");
            }
            tried = true;
            stack = Stack.start(settings());
            Runtime.getRuntime().addShutdownHook(new Thread(Earshot::stopAndKeepLogs));
        }
        return stack;
    }

    public static synchronized WireMockServer platforms() {
        if (!PLATFORMS.isRunning()) {
            PLATFORMS.start();
        }
        return PLATFORMS;
    }

    /** YouTube and X have no credentials of their own here, so YouTube is unavailable and X goes through Apify. */
    private static Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        Stream.of("REDDIT", "HACKERNEWS", "BLUESKY", "MASTODON", "LEMMY", "APIFY")
                .forEach(provider -> settings.put("EARSHOT_" + provider + "_BASE_URL", platformsUrl()));
        settings.put("EARSHOT_REDDIT_CLIENT_ID", "client");
        settings.put("EARSHOT_REDDIT_CLIENT_SECRET", REDDIT_SECRET);
        settings.put("EARSHOT_APIFY_TOKEN", "apify-token-of-the-tests");
        settings.put("EARSHOT_APIFY_TIKTOK_COMMENTS_ACTOR", "operator/comments");
        settings.put("EARSHOT_ALLOW_PRIVATE_HOSTS", "127.0.0.1");
        settings.put("EARSHOT_TESSERACT", "not-installed");
        settings.put("EARSHOT_CONTACT_EMAIL", "operator@example.com");
        settings.put("EARSHOT_MAX_UNFINISHED_RUNS", String.valueOf(MAX_UNFINISHED_RUNS));
        settings.put("EARSHOT_MAX_EXPANDED_SIZE", "64M");
        settings.put("EARSHOT_PURGE_EVERY", "3s");
        settings.put("EARSHOT_PROXY_HOPS", "1");
        return settings;
    }

    static String platformsUrl() {
        return "http://127.0.0.1:" + platforms().port();
    }

    private static void stopAndKeepLogs() {
        try (Stream<Path> logs = Files.list(stack.dataDir().resolve("logs"))) {
            Path kept = Files.createDirectories(Path.of("target", "logs"));
            for (Path log : logs.toList()) {
                Files.copy(log, kept.resolve(log.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            stack.close();
        }
    }
}
