package dev.earshot.launcher.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private final Screen screen = new Screen();

    @Test
    void escapeSequencesAndDirectionMarksNeverReachTheTerminal() {
        screen.plain().print("a\033[2Jb\u009bc\u202Ed\007");

        assertThat(screen.text()).isEqualTo("a[2Jbcd\n");
    }

    @Property(seed = "1")
    void anExcerptIsOneShortLineWithoutControls(@ForAll String text, @ForAll @IntRange(min = 4, max = 40) int length) {
        assertThat(Text.excerpt(text, length).codePoints())
                .hasSizeLessThanOrEqualTo(length)
                .noneMatch(Character::isISOControl);
    }

    @Test
    void anExcerptDoesNotCutAnEmojiInHalf() {
        assertThat(Text.excerpt("😀😀😀😀😀😀", 5)).isEqualTo("😀😀...");
    }

    @Test
    void withoutATerminalProgressIsALineForEachTenth() {
        ProgressBar bar = new ProgressBar(screen.plain(), "Reading", Text::number);
        for (int done = 0; done <= 2000; done++) {
            bar.show(done, 2000);
        }

        assertThat(screen.text().lines()).hasSize(11).endsWith("Reading: 2,000 of 2,000");
    }

    @Test
    void onATerminalTheBarIsDrawnInPlaceAndGivesWayToResults() {
        Terminal terminal = screen.interactive();
        new ProgressBar(terminal, "Reading", Text::number).show(5, 10);
        terminal.print("Done");

        assertThat(screen.text()).isEqualTo("\r\033[KReading [############------------] 5 of 10\r\033[KDone\n");
    }
}
