package dev.earshot.worker.profile;

import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import dev.earshot.worker.analysis.Languages;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be counted from a person's posts and comments. Each is counted once, wherever it was seen. */
final class Evidence {
    private static final int MAX_SAMPLES = 9;
    private static final int MAX_WRITINGS = 20;
    private static final int MIN_ACTIVE_DAYS = 3;

    private final Set<String> counted = new HashSet<>();
    private final DoubleSummaryStatistics engagement = new DoubleSummaryStatistics();
    private final Set<Long> activeDays = new HashSet<>();
    private final List<Writing> writings = new ArrayList<>();
    private long posts;
    private long comments;
    private long likes;

    void add(Post post) {
        if (count(
                post.id(),
                Writing.of(post.fullText(), post.language()),
                post.counts().likes(),
                post.createdAt())) {
            posts++;
            if (post.counts().likes() != null) {
                engagement.accept(post.counts().engagementRate());
            }
        }
    }

    void add(Comment comment) {
        if (count(comment.id(), Writing.of(comment.text(), null), comment.likes(), comment.createdAt())) {
            comments++;
        }
    }

    long posts() {
        return posts;
    }

    long comments() {
        return comments;
    }

    long likes() {
        return likes;
    }

    /** The first twenty: those in the dataset, the newest first, and then those from the platform. */
    List<Writing> writings() {
        return Collections.unmodifiableList(writings);
    }

    int activeDays() {
        return activeDays.size();
    }

    /** The mean over their posts. Comments have no views to measure against. */
    @Nullable
    Double engagementRate() {
        return engagement.getCount() == 0 ? null : Math.round(engagement.getAverage() * 1e6) / 1e6;
    }

    /**
     * From the median gap between the days on which they wrote. Days, so that a burst in one thread counts once; the
     * median, so that one old post does not outweigh a recent habit.
     */
    @Nullable
    String cadence() {
        if (activeDays.size() < MIN_ACTIVE_DAYS) {
            return null;
        }
        List<Long> days = activeDays.stream().sorted().toList();
        long[] gaps = IntStream.range(1, days.size())
                .mapToLong(i -> days.get(i) - days.get(i - 1))
                .sorted()
                .toArray();
        long median = gaps[gaps.length / 2];
        if (median <= 2) {
            return "daily";
        }
        if (median <= 10) {
            return "weekly";
        }
        return median <= 45 ? "monthly" : "occasional";
    }

    /** The language of most of their first items; or, when each is too short to tell, of those together. */
    @Nullable
    String language(Languages languages) {
        List<String> samples =
                writings.stream().limit(MAX_SAMPLES).map(Writing::text).toList();
        return samples.stream()
                .flatMap(text -> Stream.ofNullable(languages.detect(text)))
                .collect(Collectors.groupingBy(code -> code, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElseGet(() -> languages.detect(String.join("\n", samples)));
    }

    private boolean count(String id, Writing writing, @Nullable Long itemLikes, @Nullable Instant createdAt) {
        if (!counted.add(id)) {
            return false;
        }
        likes += Objects.requireNonNullElse(itemLikes, 0L);
        if (createdAt != null) {
            activeDays.add(LocalDate.ofInstant(createdAt, ZoneOffset.UTC).toEpochDay());
        }
        if (writings.size() < MAX_WRITINGS && !writing.text().isEmpty()) {
            writings.add(writing);
        }
        return true;
    }
}
