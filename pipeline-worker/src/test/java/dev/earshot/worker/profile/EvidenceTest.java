package dev.earshot.worker.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.post.Author;
import dev.earshot.contracts.post.Comment;
import dev.earshot.contracts.post.PostRef;
import dev.earshot.contracts.post.Source;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceTest {
    @ParameterizedTest
    @CsvSource({"2, 240,", "9, 1,", "5, 24, daily", "4, 168, weekly", "3, 720, monthly", "3, 4000, occasional"})
    void cadenceNeedsSeveralItemsOverSeveralDays(int items, int hoursApart, String cadence) {
        var evidence = new Evidence();
        var author = new Author("ann", "ann", null, null, null, null);
        for (int n = 0; n < items; n++) {
            Instant at = Instant.EPOCH.plus(Duration.ofHours((long) n * hoursApart));
            evidence.add(new Comment(new PostRef(Source.REDDIT, "p"), "c" + n, null, author, "text", 1L, at, at));
        }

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
}
