package dev.earshot.contracts.post;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CountsTest {
    @Test
    void realViewsAreUsedAsTheyAre() {
        var counts = new Counts(1000L, 30L, 15L, 5L, Instant.EPOCH);
        assertThat(counts.viewsOrEstimate()).isEqualTo(1000);
        assertThat(counts.engagementRate()).isEqualTo(0.05);
    }

    @Test
    void withEstimatedViewsAPopularPostOutranksAQuietOne() {
        var quiet = new Counts(null, 1L, 1L, null, Instant.EPOCH);
        var popular = new Counts(null, 500L, 400L, null, Instant.EPOCH);
        assertThat(quiet.viewsOrEstimate()).isEqualTo(93);
        assertThat(popular.engagementRate()).isGreaterThan(quiet.engagementRate());
    }

    @Property(seed = "1")
    void theRateStaysBetweenZeroAndOne(
            @ForAll boolean hasViews, @ForAll long views, @ForAll long likes, @ForAll long comments) {
        var counts = new Counts(hasViews ? views : null, likes, comments, null, Instant.EPOCH);
        assertThat(counts.engagementRate()).isBetween(0.0, 1.0);
    }
}
