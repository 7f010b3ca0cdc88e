package dev.earshot.worker.source;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Puts text into addresses so that it stays text. */
public final class Urls {
    private Urls() {}

    /** The operator's replacement for a platform's scheme and host, or else the platform's own. */
    public static String base(Optional<String> setting, String platformUrl) {
        return setting.map(url -> url.strip().replaceFirst("/+$", "")).orElse(platformUrl);
    }

    /** Text as one segment of a path, or one value of a query. */
    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
