package dev.earshot.worker.source;

import dev.earshot.contracts.post.Post;
import dev.earshot.contracts.post.Source;
import dev.earshot.contracts.run.DateRange;
import dev.earshot.kit.address.Target;
import dev.earshot.kit.address.Targets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What to collect from one source: the posts with some words, those at an address, or both.
 *
 * @param url the address as it was pasted, and the target what it points at
 * @param language an ISO 639 code
 */
public record Query(
        String accountId,
        Source source,
        @Nullable String words,
        @Nullable String url,
        @Nullable Target target,
        @Nullable DateRange dateRange,
        @Nullable String language,
        String countryCode) {

    public Query withWords(@Nullable String other) {
        return new Query(accountId, source, other, url, target, dateRange, language, countryCode);
    }

    /** Empty when the address is not one of this source. */
    public Optional<Query> at(String address) {
        return Targets.parse(source, address)
                .map(found -> new Query(accountId, source, words, address, found, dateRange, language, countryCode));
    }

    /** A short link is taken for a post's, as nearly all are. */
    public boolean isForOnePost() {
        return target instanceof Target.SinglePost
                || target instanceof Target.ServerPost
                || target instanceof Target.Link;
    }

    /** The words to search for. A hashtag's address is a search for the tag. */
    public String searchWords() {
        return target instanceof Target.Hashtag hashtag
                ? "#" + hashtag.tag()
                : Objects.requireNonNull(words, "A query without words has a target");
    }

    public @Nullable Instant start() {
        return dateRange == null ? null : dateRange.start(ZoneOffset.UTC);
    }

    /** The first instant after the query's dates. */
    public @Nullable Instant end() {
        return dateRange == null ? null : dateRange.end(ZoneOffset.UTC);
    }

    /**
     * For a platform whose only limit in time is "the last week" and the like: the shortest that holds the query's dates.
     *
     * @param windows the platform's names for them, by the days that each surely covers
     */
    public Optional<String> window(Instant now, Map<Integer, String> windows) {
        return Optional.ofNullable(start())
                .map(start -> Duration.between(start, now).toDays())
                .flatMap(age ->
                        windows.keySet().stream().filter(days -> age < days).min(Comparator.naturalOrder()))
                .map(windows::get);
    }

    /** The limits that Earshot enforces, whether or not the platform did. A post of unclear language passes. */
    public boolean admits(Post post) {
        boolean inTime = dateRange == null || dateRange.contains(post.createdAt());
        return inTime && (language == null || post.language() == null || language.equals(post.language()));
    }
}
