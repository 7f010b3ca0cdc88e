package dev.earshot.worker.source.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.Text;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PromptsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cold brew",
                "The North Face",
                "Game of Thrones",
                "\"to be or not to be\" -hamlet",
                "#rstats",
                "C++ vs Rust",
                "Birds (2026)",
                "电池续航",
                "how to brew"
            })
    void keywordsAreSearchedAsTheyAre(String prompt) {
        assertThat(Prompts.queries(prompt)).containsExactly(prompt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            What do people think about Notion? | Notion
            What do people say about cold brew makers, especially the price and cleaning? | cold brew makers price; cold brew makers cleaning; cold brew makers
            Find posts where runners complain about Garmin's battery life. Ignore posts about cycling. | Garmin battery life runners; Garmin battery life
            I want to understand how small teams feel about "sprint planning" in Jira | "sprint planning" small teams; "sprint planning" Jira; "sprint planning"
            ¿Qué opina la gente sobre el café descafeinado? | café descafeinado
            Was denken die Leute über Wärmepumpen im Altbau? | Wärmepumpen Altbau; Wärmepumpen
            我想了解消费者对于电动汽车的看法，特别是续航和价格 | 电动汽车 续航和价格; 电动汽车
            What do people on Reddit think about Best Buy? | Best Buy
            Find complaints about customer feedback tools from the last 30 days | customer feedback tools complaints; customer feedback tools
            I want to learn about customer opinions on search engines | search engines
            We are a small startup in Berlin. Find reviews of Under Armour shoes. | Under Armour shoes reviews; Under Armour shoes
            What do people think about Notion OR Obsidian? | Notion; Obsidian
            Что люди думают о новом айфоне и его камере? | новом айфоне камере; новом айфоне
            (tea OR coffee) AND milk | tea milk; coffee milk
            jaguar NOT (car OR "land rover") | jaguar -car -"land rover"
            oat milk OR “almond milk” OR "this OR that" | oat milk; "almond milk"; "this OR that"
            what is it that they would have been about | what is it that they would have been about""")
    void proseBecomesItsSubjectWithEachAspect(String prompt, String queries) {
        assertThat(String.join("; ", Prompts.queries(prompt))).isEqualTo(queries);
    }

    @Provide
    Arbitrary<String> prompts() {
        Arbitrary<String> pieces = Arbitraries.oneOf(
                Arbitraries.of(" ", " ", " OR ", "\"", "(", ")", "-", "?", " about ", " the ", "咖啡", "😀", "\n"),
                Arbitraries.strings().alpha().ofMaxLength(12),
                Arbitraries.strings().ofMaxLength(600));
        return pieces.list()
                .ofMaxSize(400)
                .map(parts -> Text.cut(Text.storable(String.join("", parts)), 5000))
                .filter(text -> !text.isBlank());
    }

    @Property(seed = "11", tries = 400)
    void anyPromptGivesAFewQueriesThatEveryPlatformAccepts(@ForAll("prompts") String prompt) {
        assertThat(Prompts.queries(prompt)).hasSizeBetween(1, Alternatives.MAX).allSatisfy(query -> {
            assertThat(query.getBytes(StandardCharsets.UTF_8)).hasSizeBetween(1, Prompts.MAX_QUERY_BYTES);
            assertThat(Text.isStorable(query)).isTrue();
        });
    }
}
