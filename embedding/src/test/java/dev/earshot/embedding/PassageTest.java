package dev.earshot.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class PassageTest {
    @Test
    void dropsLinksAndHidesWhoIsAddressed() {
        Passage passage =
                Passage.of(" @fox@example.social it’s\n\nhere: https://example.com/a?b=c Write to a@example.com");

        assertThat(passage.text()).isEqualTo("@user it's here: Write to a@example.com");
    }

    @Test
    void dropsALinkThatHasNoScheme() {
        assertThat(Passage.of("See WWW.example.com now").text()).isEqualTo("See now");
    }

    @Test
    void takesForBlankWhatTheModelsWereTrainedToTakeForBlank() {
        Pattern blank = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cs}\\u200B\\uFEFF]");

        assertThat(IntStream.rangeClosed(0, Character.MAX_VALUE).mapToObj(Character::toString))
                .allSatisfy(
                        each -> assertThat(Passage.of("a " + each + " b").text().equals("a b"))
                                .isEqualTo(blank.matcher(each).matches()));
    }

    @Test
    void doesNotCutAnEmojiInHalf() {
        assertThat(Passage.of("a".repeat(599) + "😀").text()).isEqualTo("a".repeat(599));
    }

    @Property(seed = "1", tries = 300)
    void isShortAndWellFormedWhateverTheText(
            @ForAll @CharRange(from = 0, to = 0xFFFF) @StringLength(max = 5_000) String raw) {
        String text = Passage.of(raw).text();

        assertThat(text).hasSizeLessThanOrEqualTo(600).doesNotContain("\0", "\n", "  ");
        assertThat(UTF_8.newEncoder().canEncode(text)).isTrue();
    }
}
