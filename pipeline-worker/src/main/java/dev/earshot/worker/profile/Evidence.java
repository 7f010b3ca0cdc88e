package dev.earshot.worker.profile;

import dev.earshot.contracts.Text;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.Post;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What can be counted from a person's posts and comments. Each is counted once, wherever it was seen. */
final class Evidence {
    private static final int SAMPLE_LENGTH = 1000;
    private static final int MIN_DATED_ITEMS = 3;
    private static final double SECONDS_A_DAY = 86_400;

    /** A burst in one thread says nothing of a person's habits. */
    private static final double MIN_DAYS = 3;

    private final Set<String> counted = new HashSet<>();
    private final DoubleSummaryStatistics engagement = new DoubleSummaryStatistics();
    private final LongSummaryStatistics times = new LongSummaryStatistics();
    private final StringBuilder sample = new StringBuilder();
    private long posts;
    private long comments;
    private long likes;

    void add(Post post) {
        if (count(post.id(), post.fullText(), post.counts().likes(), post.createdAt())) {
            posts++;
            if (post.counts().likes() != null) {
                engagement.accept(post.counts().engagementRate());
            }
        }
    }

    void add(Comment comment) {
        if (count(comment.id(), comment.text(), comment.likes(), comment.createdAt())) {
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

    /** The mean over their posts. Comments have no views to measure against. */
    @Nullable
    Double engagementRate() {
        return engagement.getCount() == 0 ? null : Math.round(engagement.getAverage() * 1e6) / 1e6;
    }

    /** From the mean time between one item and the next. */
    @Nullable
    String cadence() {
        if (times.getCount() < MIN_DATED_ITEMS) {
            return null;
        }
        double days = (times.getMax() - times.getMin()) / SECONDS_A_DAY;
        double daysBetween = days / (times.getCount() - 1);
        if (daysBetween <= 2) {
            return days < MIN_DAYS ? null : "daily";
        }
        if (daysBetween <= 10) {
            return "weekly";
        }
        return daysBetween <= 45 ? "monthly" : "occasional";
    }

    /** Enough of their own words to tell their language by. */
    String sample() {
        return sample.toString();
    }

    private boolean count(String id, String text, @Nullable Long itemLikes, @Nullable Instant createdAt) {
        if (!counted.add(id)) {
            return false;
        }
        likes += Objects.requireNonNullElse(itemLikes, 0L);
        if (createdAt != null) {
            times.accept(createdAt.getEpochSecond());
        }
        if (sample.length() < SAMPLE_LENGTH) {
            sample.append(Text.cut(text, SAMPLE_LENGTH / 2)).append('\n');
        }
        return true;
    }
}
