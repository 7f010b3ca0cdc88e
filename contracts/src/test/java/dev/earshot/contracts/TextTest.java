package dev.earshot.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void nulAndHalfAnEmojiAreRemovedFromEveryStringInJson() {
        assertThat(Json.write(List.of("a\0b", "cut \ud83d", "whole 😀"))).isEqualTo("[\"ab\",\"cut \",\"whole 😀\"]");
    }

    @Test
    void cuttingKeepsWholeCharacters() {
        assertThat(Text.cut("😀😀😀", 2)).isEqualTo("😀😀");
    }

    @Property(seed = "2")
    void storableTextSurvivesUtf8(@ForAll List<@CharRange(from = 0xD7F0, to = 0xE010) Character> chars) {
        String text = Text.storable(chars.stream().map(String::valueOf).collect(Collectors.joining()));
        assertThat(new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8))
                .isEqualTo(text);
    }
}
