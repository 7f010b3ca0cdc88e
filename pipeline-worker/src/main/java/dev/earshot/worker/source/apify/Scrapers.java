package dev.earshot.worker.source.apify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.earshot.contracts.post.Source;
import java.util.List;
import java.util.Optional;

/** The sources that Apify reaches. */
final class Scrapers {
    private static final List<Scraper> ALL = List.of(
            new TikTokScraper(), new InstagramScraper(), new LinkedInScraper(), new XScraper(), new RedditScraper());

    private Scrapers() {}

    static Scraper of(Source source) {
        return ALL.stream()
                .filter(scraper -> scraper.source() == source)
                .findFirst()
                .orElseThrow();
    }

    static Optional<Scraper> recognising(JsonNode row) {
        return ALL.stream().filter(scraper -> scraper.recognises(row)).findFirst();
    }
}
