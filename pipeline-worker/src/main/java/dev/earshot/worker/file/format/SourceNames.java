package dev.earshot.worker.file.format;

import dev.earshot.contracts.WireEnum;
import dev.earshot.contracts.post.Source;
import dev.earshot.worker.file.table.Spelling;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What tables call the sources. No file can claim to hold the sample. */
final class SourceNames {
    private static final Map<String, Source> OTHER_NAMES = Map.of(
            "twitter", Source.X,
            "xtwitter", Source.X,
            "twitterx", Source.X,
            "bsky", Source.BLUESKY,
            "hn", Source.HACKERNEWS,
            "newsycombinator", Source.HACKERNEWS,
            "atom", Source.RSS);
    private static final Pattern DOMAIN_PARTS = Pattern.compile("(?i)^www\\.|\\.(com|app)$");

    private SourceNames() {}

    static Optional<Source> of(String name) {
        String key = Spelling.key(DOMAIN_PARTS.matcher(name.strip()).replaceAll(""));
        return WireEnum.find(Source.class, key)
                .filter(source -> source != Source.SAMPLE)
                .or(() -> Optional.ofNullable(OTHER_NAMES.get(key)));
    }
}
