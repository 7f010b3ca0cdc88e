package dev.earshot.worker.briefing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.internal.Inquiry;
import dev.earshot.contracts.post.Sentiment;
import dev.earshot.worker.analysis.text.Sentences;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InquiriesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            what do people dislike about the lounges?                                       | lounges        | NEGATIVE | false
            What don't customers like about the iPhone 15?                                  | iPhone+15      | NEGATIVE | false
            Give me a briefing on what passengers think of the Companion Pass. For my boss. | Companion+Pass | NEUTRAL  | false
            What do travellers love?                                                        |                | POSITIVE | false
            What is said about the wait, for my report?                                     | wait           | NEUTRAL  | false
            Any complaints about "sky club" food?                                           | sky club+food  | NEGATIVE | false
            I run a cafe. Is oat milk popular?                                              | oat+milk       | NEUTRAL  | false
            And the complaints?                                                             |                | NEGATIVE | true
            What about refunds?                                                             | refunds        | NEUTRAL  | true
            Summarise the top 5 by hook framing                                             |                | NEUTRAL  | false
            """)
    void aPromptHasASubjectAndAStance(String prompt, String subject, Sentiment stance, boolean leansOnTheLast) {
        assertThat(Inquiries.read(prompt))
                .isEqualTo(new Inquiry(
                        subject == null ? List.of() : List.of(subject.split("\\+")), stance, Set.of(), leansOnTheLast));
    }

    @Test
    void itMayAskForMoreThanThemes() {
        assertThat(Inquiries.read("Who is posting, which brands, and how has it changed over time?")
                        .aspects())
                .containsExactlyInAnyOrder(Inquiry.Aspect.AUTHORS, Inquiry.Aspect.BRANDS, Inquiry.Aspect.TREND);
    }

    @Test
    void aComplaintThatIsDeniedIsNone() {
        assertThat(Kinds.complaintsIn(
                        Sentences.of("It was not crowded, but so overpriced.").get(0)))
                .containsExactly("Price and fees");
    }
}
