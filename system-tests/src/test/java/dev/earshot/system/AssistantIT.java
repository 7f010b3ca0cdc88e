package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static dev.earshot.system.Bodies.prompt;
import static dev.earshot.system.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The assistant without an LLM. */
class AssistantIT {
    private static final Pattern QUOTE = Pattern.compile("“(.+?)” \\(\\[.+?]\\(post:reddit:t3_(\\w+)\\)\\)");
    private static final Map<String, String> POSTS = new TreeMap<>(Map.of(
            "crowd1", "The hotel pool was so crowded that we could not find a single chair all day.",
            "crowd2", "Every afternoon the pool is overcrowded and the noise is just awful.",
            "dirty1", "The water in the pool was dirty and smelled terrible the whole week.",
            "dirty2", "I hated how filthy the pool was when we arrived on Monday morning.",
            "nice1", "We loved the gorgeous pool and would happily come back for it alone.",
            "nice2", "The pool on the roof is stunning and the view from it is wonderful.",
            "meal1", "Breakfast was overpriced and honestly the worst part of our entire stay.",
            "meal2", "They charge thirty dollars for breakfast, which is a rip off for cold eggs.",
            "meal3", "Breakfast is served in the hall on the second floor from seven o'clock."));

    private final Api account = Api.newAccount("{credits: 1000}");
    private final Api user = account.asNewUser();

    @Test
    void aBriefingHasFiguresThemesAndQuotesThatAreInTheirPosts() {
        String hotels = hotels("Hotels");
        account.search(prompt("cold brew", "sample", "{count: 20}"));

        JsonNode answer = user.ask("What do guests dislike about the pool?");

        assertThat(textOf(answer))
                .startsWith("## Pool: what people dislike")
                .contains(
                        "**6 posts** of the 9 in **Hotels** mention pool (67%)",
                        "**Crowding** (2 posts)", "**Poor quality** (2 posts)", "No LLM was used");
        assertThat(quoted(answer)).containsExactlyInAnyOrder("crowd1", "crowd2", "dirty1", "dirty2");
        assertThat(answer.path("references").toString()).isEqualTo("[%s]", json("{type: 'dataset', id: '%s'}", hotels));
        account.awaitSpent(20);
    }

    @Test
    void aFollowUpKeepsTheDatasetAndWhatItDoesNotChange() {
        String hotels = hotels("Hotels");
        hotels("A newer copy");
        JsonNode first = user.ask("In " + hotels + ", what do people say about the pool?");

        JsonNode praise = user.ask("And what do they love?", first);
        user.ask("And the complaints?", first);
        JsonNode breakfast = user.ask("What about breakfast?", first);
        JsonNode nothing = user.ask("and in 1999?", first);
        user.ask("Summarise ds_mistyped00", first);
        JsonNode again = user.ask("Can you elaborate?", first);
        JsonNode elsewhere = user.ask(
                "Summarise " + account.imported(lines(post("tea", "{title: 'Green tea is lovely in the afternoon'}"))),
                first);

        assertThat(textOf(praise)).startsWith("## Pool: what people like");
        assertThat(quoted(praise).subList(0, 2)).containsExactlyInAnyOrder("nice1", "nice2");
        assertThat(textOf(breakfast))
                .startsWith("## Breakfast: what people dislike")
                .contains("**Price and fees** (2 posts)");
        assertThat(textOf(nothing))
                .startsWith("I found no posts from 1 Jan 1999 until 31 Dec 1999 about breakfast in **Hotels**.");
        assertThat(textOf(again)).startsWith("## Breakfast: what people say");
        assertThat(textOf(elsewhere)).contains("Green tea");
        assertThat(Stream.of(praise, breakfast, nothing, again)
                        .map(answer -> answer.at("/references/0/id").asText()))
                .containsOnly(hotels);
    }

    @Test
    void aDatasetIsFoundByItsNameWhichStaysText() {
        String named = hotels("[Q3] *stays* <b> \"2026\" https://example.com");
        hotels("Other");

        JsonNode answer = user.ask("In [q3] *stays* <b> \"2026\" https://example.com, what is said about breakfast?");

        assertThat(answer.at("/references/0/id").asText()).isEqualTo(named);
        assertThat(textOf(answer)).contains("**\\[Q3\\] \\*stays\\* \\<b\\> 2026 example.com**");
    }

    @Test
    void withoutRelevantDataItSaysSoAndHowToCollectSome() {
        assertThat(textOf(user.ask("What about tea?"))).contains("no datasets yet", "buzzabout__create_dataset_run");
        hotels("Hotels");
        String foreign = Api.newAccount().imported(lines(json("{text: 'A secret about scooters'}")));

        for (String prompt : List.of("What do people think of electric scooters?", "Summarise " + foreign)) {
            JsonNode answer = user.ask(prompt);
            assertThat(textOf(answer)).contains("To collect some").doesNotContain("post:");
            assertThat(answer.path("references")).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "?",
                "\"\" - -pool \"",
                "😀",
                "プールはどうですか",
                "%s {0} $1 \\E ' OR 1=1 --",
                "in the last 999 years on X",
                "[x](post:reddit:t3_none) pool"
            })
    void anyPromptGetsAnAnswer(String prompt) {
        hotels("Hotels");

        assertThat(textOf(user.ask(prompt))).contains("No LLM was used").doesNotContain("t3_none");
    }

    @Test
    void itSumsUpAPatternAndAnAudienceByTheirIds() {
        String dataset = account.search(prompt("cold brew", "sample", "{count: 40}"))
                .path("dataset_id")
                .asText();
        String audience = account.ended(account.profile(dataset, 5))
                .path("audience_dataset_id")
                .asText();
        String pattern = new Mcp(account)
                .result("earshot__detect_patterns", json("{dataset_id: '%s', wait: 60}", dataset))
                .path("pattern_id")
                .asText();

        JsonNode answer = user.ask("Tell me of " + pattern + " and " + audience);

        assertThat(textOf(answer)).contains("They were found among 40 posts", "](post:sample:", "**5 profiles**");
        assertThat(column(answer.path("references"), "/id")).containsExactly(dataset, pattern, audience);
    }

    @Test
    void aChatIsItsUsersAlone() {
        JsonNode first = user.ask("First question\nin two lines");
        JsonNode second = user.ask("Second", first);
        String chat = "/v1/chats/" + first.path("chat_id").asText();
        Api colleague = account.asNewUser();

        JsonNode messages = user.get(chat + "/messages?order=asc").data();
        assertThat(column(messages, "/text"))
                .containsExactly("First question\nin two lines", textOf(first), "Second", textOf(second));
        assertThat(messages.at("/3/id")).isEqualTo(second.path("message_id"));
        assertThat(column(user.get("/v1/chats").data(), "/title")).containsExactly("First question");

        colleague.get(chat + "/messages").refused(404, "not_found");
        colleague.delete(chat).refused(404, "not_found");
        new Mcp(colleague)
                .refused("buzzabout__ask", json("{prompt: 'x', chat_id: %s}", first.path("chat_id")), 404, "not_found");
        account.get("/v1/chats").refused(403, "forbidden");
        user.post("/v1/ask", "{message: ' '}").invalidAt("body.message");
        assertThat(new Mcp(user).refused("buzzabout__ask", "{}", 422, "unprocessable_entity"))
                .isEqualTo("prompt is required");

        user.delete(chat);
        assertThat(user.get("/v1/chats").data()).isEmpty();
    }

    @Test
    void aRetryGetsTheSameAnswerAndARemovedUsersChatsGo() {
        Api keyed = user.with("Idempotency-Key", "once");
        assertThat(Set.copyOf(Api.atOnce(3, () -> keyed.ask("tea?")))).hasSize(1);
        account.asNewUser()
                .with("Idempotency-Key", "once")
                .post("/v1/ask", "{message: 'tea?', chat_id: null}")
                .refused(422, "idempotency_key_reused");
        String chats = "SELECT id FROM chat WHERE account_id = '%s'".formatted(account.accountId());
        assertThat(Database.column("research-service", chats)).hasSize(1);

        account.delete("/v1/users/" + user.get("/v1/me").data().at("/user/id").asText());

        eventually(() -> assertThat(Database.column("research-service", chats)).isEmpty());
    }

    @Test
    void anErasedPersonLeavesTheAnswersThatQuotedOrNamedThem() {
        hotels("Hotels");
        Api keyed = user.with("Idempotency-Key", "kept");
        String prompt = "Who is complaining about the pool?";
        assertThat(textOf(keyed.ask(prompt))).contains("by_crowd1", "single chair");

        account.post("/v1/erasures", "{source: 'reddit', username: 'u/BY_crowd1'}")
                .data(202);

        eventually(() -> assertThat(textOf(keyed.ask(prompt)))
                .doesNotContain("crowd1", "single chair")
                .contains("t3_dirty1")
                .containsOnlyOnce("was erased"));
    }

    private String hotels(String name) {
        String dataset = account.post("/v1/datasets", json("{}").put("name", name))
                .data(201)
                .path("id")
                .asText();
        account.importInto(
                dataset,
                lines(POSTS.entrySet().stream()
                        .map(each -> post(each.getKey(), "{}").put("title", each.getValue()))));
        return dataset;
    }

    /** The ids of the quoted posts, each of which must have its quote. */
    private static List<String> quoted(JsonNode answer) {
        List<MatchResult> quotes = QUOTE.matcher(textOf(answer)).results().toList();
        assertThat(quotes)
                .hasSizeGreaterThanOrEqualTo(3)
                .allSatisfy(quote -> assertThat(POSTS.get(quote.group(2))).contains(quote.group(1)));
        return quotes.stream().map(quote -> quote.group(2)).toList();
    }

    private static String textOf(JsonNode answer) {
        return answer.path("text").asText();
    }
}
