package dev.earshot.system;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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

    private Earshot() {}

    public static synchronized Stack stack() {
        if (stack == null) {
            stack = Stack.start(Map.of(
                    "EARSHOT_REDDIT_BASE_URL",
                    platformsUrl(),
                    "EARSHOT_HACKERNEWS_BASE_URL",
                    platformsUrl(),
                    "EARSHOT_REDDIT_CLIENT_ID",
                    "client",
                    "EARSHOT_REDDIT_CLIENT_SECRET",
                    REDDIT_SECRET,
                    "EARSHOT_CONTACT_EMAIL",
                    "operator@example.com",
                    "EARSHOT_MAX_UNFINISHED_RUNS",
                    String.valueOf(MAX_UNFINISHED_RUNS),
                    "EARSHOT_MAX_EXPANDED_SIZE",
                    "64M"));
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

    private static String platformsUrl() {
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
