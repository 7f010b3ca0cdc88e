package dev.earshot.launcher.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.launcher.api.Mention;
import dev.earshot.launcher.api.Mention.Author;
import dev.earshot.launcher.api.Mention.Sentiment;
import dev.earshot.launcher.api.Run;
import dev.earshot.launcher.api.Run.Problem;
import dev.earshot.launcher.api.Run.Report;
import dev.earshot.launcher.terminal.Screen;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class SummaryTest {
    private final Screen screen = new Screen();
    private final Summary summary = new Summary(screen.plain());

    @Test
    void postsShowTheirMoodAndUnknownLikesAreNotCalledZero() {
        summary.posts(List.of(
                new Mention(new Author("u/a"), "Title", "one\ntwo", null, 1200, List.of(), new Sentiment(0, 0.2, 0.8)),
                new Mention(null, null, "Sour", null, 0, List.of("num_likes"), new Sentiment(0.7, 0.2, 0.1))));

        assertThat(screen.text()).isEqualTo("""

                Mood of the dataset's top 2 posts: 50% positive, 0% neutral, 50% negative

                Most liked
                  1,200 likes, positive, u/a
                    Title - one two
                  likes unknown, negative
                    Sour
                """);
    }

    @Test
    void manyProblemsAreCutShortAndCounted() {
        List<Problem> problems = Collections.nCopies(100, new Problem("a.csv", 7, "no text"));
        Report report = new Report(List.of(), 1500, problems, List.of());

        summary.report(new Run(new Run.Status("completed", List.of()), null, report, 1, 0));

        assertThat(screen.text().lines())
                .hasSize(12)
                .startsWith("  Skipped 1,500 records:", "    a.csv, line 7: no text")
                .endsWith("    and 1,490 more");
    }
}
