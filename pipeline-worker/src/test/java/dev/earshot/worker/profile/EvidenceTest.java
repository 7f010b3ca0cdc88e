package dev.earshot.worker.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceTest {
    @ParameterizedTest
    @CsvSource({"2, 240,", "9, 1,", "5, 24, daily", "4, 168, weekly", "3, 720, monthly", "3, 4000, occasional"})
    void cadenceNeedsSeveralDays(int items, int hoursApart, String cadence) {
        var evidence = new Evidence();
        IntStream.range(0, items).forEach(n -> evidence.add(commentAt((long) n * hoursApart)));

        assertThat(evidence.cadence()).isEqualTo(cadence);
        assertThat(evidence.engagementRate()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "AutoModerator, true",
        "haiku_bot, true",
        "SpellingBot2, true",
        "delta-ModTeam, true",
        "Talbot, false",
        "robot99, false",
        "bottle_cap, false"
    })
    void botsAreKnownByTheirNames(String username, boolean bot) {
        assertThat(Bots.isBot(username)).isEqualTo(bot);
    }

    @Test
    void oneOldItemDoesNotOutweighARecentHabit() {
        var evidence = new Evidence();
        IntStream.of(0, 90_000, 90_024, 90_048, 90_072).forEach(hour -> evidence.add(commentAt(hour)));

        assertThat(evidence.cadence()).isEqualTo("daily");
    }

    private static Comment commentAt(long hour) {
        Instant at = Instant.EPOCH.plus(Duration.ofHours(hour));
        var author = new Author("ann", "ann", null, null, null, null);
        return new Comment(new PostRef(Source.REDDIT, "p"), "c" + hour, null, author, "text", 1L, at, at);
    }
}
