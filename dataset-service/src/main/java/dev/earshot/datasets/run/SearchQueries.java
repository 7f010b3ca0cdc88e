package dev.earshot.datasets.run;

import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.SearchQuery;
import dev.earshot.contracts.run.SearchQuery.SourceUrl;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.address.Targets;
import dev.earshot.kit.api.ApiException;
import dev.earshot.kit.api.Input;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a run's {@code search_query}, whose faults have error codes of their own. */
final class SearchQueries {
    private static final int MAX_WORDS_LENGTH = 5000;
    private static final int MAX_URLS = 100;
    private static final int MAX_URL_LENGTH = 4000;

    private SearchQueries() {}

    static SearchQuery read(Input query) {
        return switch (query.required().get("type").text()) {
            case "prompt" -> prompt(query);
            case "url" -> urls(query.get("source_urls"));
            default ->
                throw ApiException.unprocessable("unsupported_search_type", "search_query.type must be prompt or url.");
        };
    }

    private static SearchQuery prompt(Input query) {
        List<Source> sources = query.get("sources").list(1, 100, source -> source.choice(Source.class));
        return new SearchQuery.Prompt(
                sources.stream().distinct().toList(), query.get("search_query").words(MAX_WORDS_LENGTH));
    }

    private static SearchQuery urls(Input entries) {
        if (entries.size() > MAX_URLS) {
            throw ApiException.unprocessable(
                    "too_many_target_urls",
                    "source_urls has %d entries; %d is the most.".formatted(entries.size(), MAX_URLS));
        }
        List<SourceUrl> urls = entries.list(1, MAX_URLS, SearchQueries::sourceUrl);
        Map<Target, Integer> firstSeen = new HashMap<>();
        for (int index = 0; index < urls.size(); index++) {
            Integer earlier = firstSeen.putIfAbsent(targetOf(urls.get(index), index), index);
            if (earlier != null) {
                throw ApiException.unprocessable(
                        "duplicate_target_url",
                        "source_urls.%d is the same address as source_urls.%d.".formatted(index, earlier));
            }
        }
        return new SearchQuery.Urls(urls);
    }

    private static SourceUrl sourceUrl(Input entry) {
        return new SourceUrl(
                entry.get("source").choice(Source.class),
                entry.get("url").text(0, MAX_URL_LENGTH),
                entry.get("text")
                        .optional(text -> text.text(0, MAX_WORDS_LENGTH))
                        .filter(text -> !text.isBlank())
                        .orElse(null));
    }

    private static Target targetOf(SourceUrl entry, int index) {
        Target target = Targets.parse(entry.source(), entry.url())
                .orElseThrow(() -> ApiException.unprocessable(
                        "invalid_scraping_target_url",
                        "source_urls.%d is not the address of a post, a profile or a community on %s."
                                .formatted(index, entry.source().wireName())));
        if (entry.text() != null && entry.source() != Source.REDDIT) {
            throw ApiException.unprocessable(
                    "text_search_unavailable",
                    "source_urls.%d has a text, which only a Reddit address can have.".formatted(index));
        }
        return target;
    }
}
