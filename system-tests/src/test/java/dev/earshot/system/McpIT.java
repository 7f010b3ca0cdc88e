package dev.earshot.system;

import static dev.earshot.system.Api.column;
import static dev.earshot.system.Api.ids;
import static dev.earshot.system.Api.statusOf;
import static dev.earshot.system.Bodies.comment;
import static dev.earshot.system.Bodies.json;
import static dev.earshot.system.Bodies.lines;
import static dev.earshot.system.Bodies.post;
import static dev.earshot.system.Bodies.prompt;
import static dev.earshot.system.Waiting.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class McpIT {
    private final Api api = Api.newAccount();
    private final Mcp mcp = new Mcp(api);

    @Test
    void everyToolHasAWholeSchemaAndNoneDestroys() {
        JsonNode tools = mcp.rpc("tools/list", json("{}")).at("/result/tools");

        assertThat(tools).hasSize(14).allSatisfy(tool -> {
            assertThat(tool.at("/inputSchema/type").asText()).isEqualTo("object");
            assertThat(tool.toString()).doesNotContain("$ref");
            assertThat(tool.at("/annotations/destructiveHint").asText()).isEqualTo("false");
            assertThat(tool.at("/annotations/readOnlyHint").booleanValue())
                    .isEqualTo(tool.path("name").asText().matches(".*__(list|get|mention)_.*"));
        });
        assertThat(tools.valueStream()
                        .filter(tool -> tool.path("name").asText().equals("buzzabout__create_dataset_run"))
                        .map(tool -> tool.at("/inputSchema/required").toString()))
                .containsExactly("[\"dataset_id\",\"search_query\"]");
    }

    @Test
    void anAgentGoesFromATopicToCountsThemesAndPeople() {
        JsonNode dataset = mcp.result("buzzabout__create_dataset", "{name: 'Coffee'}");
        String id = dataset.path("id").asText();
        JsonNode run = mcp.result(
                "buzzabout__create_dataset_run",
                prompt("cold brew", "sample", "{dataset_id: '%s', count: 40}".formatted(id)));
        assertThat(dataset.fieldNames()).toIterable().containsExactly("id", "name", "created_at");
        assertThat(run.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("run_id", "dataset_id", "status", "next_step", "created_at");

        JsonNode ended = mcp.result(
                "buzzabout__get_dataset_run", json("{dataset_id: '%s', run_id: %s, wait: 60}", id, run.path("run_id")));
        assertThat(statusOf(ended)).isEqualTo("completed");
        assertThat(mcp.result("buzzabout__get_dataset", json("{dataset_id: '%s'}", id)))
                .isEqualTo(api.get("/v1/datasets/" + id).data());
        assertThat(mcp.result("earshot__mention_stats", "{group_by: 'source'}")
                        .at("/content/0/count")
                        .intValue())
                .isEqualTo(40);
        assertThat(column(mcp.result("earshot__list_sources", "{}").path("content"), "/source"))
                .contains("sample");

        JsonNode started = mcp.result("earshot__detect_patterns", json("{dataset_id: '%s', wait: 0}", id));
        JsonNode found = mcp.result("earshot__detect_patterns", json("{run_id: %s, wait: 60}", started.path("run_id")));
        assertThat(found.at("/pattern/items"))
                .isNotEmpty()
                .allSatisfy(item -> assertThat(item.path("post_refs").size()).isBetween(1, 10));

        JsonNode audience = mcp.result("buzzabout__create_audience_dataset", "{name: 'People'}")
                .path("id");
        JsonNode profiling = mcp.result(
                "buzzabout__create_audience_dataset_run",
                json("{audience_dataset_id: %s, source_dataset_id: '%s', total_profile_count: 4}", audience, id));
        assertThat(profiling.path("next_step").asText())
                .contains("buzzabout__get_audience_dataset_run", audience.asText());
        mcp.result(
                "buzzabout__get_audience_dataset_run",
                json("{audience_dataset_id: %s, run_id: %s, wait: 60}", audience, profiling.path("run_id")));
        assertThat(mcp.result("buzzabout__list_audience_profiles", "{}").path("content"))
                .hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            get_dataset        | {}                                | dataset_id is required
            get_dataset        | {dataset_id: 7}                   | dataset_id must be a string
            list_datasets      | {limit: 500}                      | limit must be a whole number from 1 to 100
            list_datasets      | {order: ['asc']}                  | order must be one of: asc, desc
            list_datasets      | {cursor: 'a&limit=1#'}            | cursor is not a cursor of this list
            list_mentions      | {dataset_id: 'ds_1'}              | dataset_id is not an argument of this tool, which takes dataset_ids,
            list_mentions      | {limit: 101}                      | limit must be a whole number from 1 to 100
            list_mentions      | {filters: [{type: 'sentiment'}]}  | filters.0 must be a list
            list_mentions      | {filters: [[{type: 'mood'}]]}     | filters.0.0.type must be one of:
            create_dataset     | {name: ''}                        | name must be 1 to 255 characters long
            """)
    void aWrongArgumentIsNamedWithWhatItShouldBe(String tool, String arguments, String message) {
        assertThat(mcp.refused("buzzabout__" + tool, arguments, 422, "unprocessable_entity"))
                .startsWith(message);
    }

    @Test
    void toolsHaveTheCallersLimitsAndReachNothingElse() {
        String foreign = Api.newAccount().newDataset();
        for (String id : List.of(foreign, "../../internal/v1/holds", "", "a?b")) {
            assertThat(mcp.refused("buzzabout__get_dataset", json("{dataset_id: '%s'}", id), 404, "dataset_not_found"))
                    .isEqualTo("Dataset not found");
        }
        Api poor = Api.newAccount("{credits: 1}");
        new Mcp(poor)
                .refused(
                        "buzzabout__create_dataset_run",
                        prompt("tea", "sample", "{dataset_id: '%s'}".formatted(poor.newDataset())),
                        402,
                        "insufficient_credits_dataset_run");
    }

    @Test
    void longPagesEndEarlyAndLoseNothing() {
        String family = "👨‍👩‍👧";
        api.imported(lines(IntStream.range(0, 45)
                .mapToObj(n -> json("{id: '%d'}", n).put("text", "a".repeat(n % 5) + family.repeat(900)))));
        List<JsonNode> seen = new ArrayList<>();
        ObjectNode arguments = json("{limit: 100}");
        do {
            JsonNode page = mcp.result("buzzabout__list_mentions", arguments);
            page.path("content").forEach(seen::add);
            arguments.set("cursor", page.path("cursor"));
        } while (!arguments.path("cursor").isNull());

        assertThat(ids(seen)).isEqualTo(ids(api.mentions("{}")));
        assertThat(column(seen, "/text")).allMatch(text -> text.endsWith(family + "… [cut]"));
        assertThat(mcp.result(
                                "buzzabout__list_mentions",
                                "{post_refs: [{source: 'other', id: '0'}], max_text_length: 30000}")
                        .at("/content/0/text")
                        .asText())
                .isEqualTo(family.repeat(900));
    }

    @Test
    void commentsComeOnlyWhenAskedForAndStillFit() {
        api.imported(
                lines(post("long", "{}")),
                lines(IntStream.range(0, 100)
                        .mapToObj(n -> comment("c" + n, "long", "{}").put("body", "\"word\" ".repeat(1000)))));

        assertThat(mcp.result("buzzabout__list_mentions", "{}")
                        .at("/content/0/comments")
                        .isNull())
                .isTrue();
        assertThat(column(
                        mcp.result("buzzabout__list_mentions", "{include_comments: true}")
                                .at("/content/0/comments"),
                        "/text"))
                .hasSize(100)
                .allMatch(text -> text.endsWith("[cut]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"jsonrpc"                                                                                                   | 400 | -32700
            ``                                                                                                           | 400 | -32600
            [{"jsonrpc":"2.0","id":1,"method":"ping"}]                                                                   | 400 | -32600
            {"jsonrpc":"2.0","id":{},"method":"ping"}                                                                    | 400 | -32600
            {"jsonrpc":"2.0","id":1,"method":"q/close"}                                                                  | 200 | -32601
            {"jsonrpc":"2.0","id":1,"method":"initialize"}                                                               | 200 | -32602
            {"jsonrpc":"2.0","id":1,"method":"tools/call","params":[]}                                                   | 200 | -32602
            {"jsonrpc":"2.0","id":1,"method":"tools/call","params":{"name":"nothing"}}                                   | 200 | -32602
            {"jsonrpc":"2.0","id":1,"method":"tools/call","params":{"name":"buzzabout__list_datasets","arguments":"{}"}} | 200 | -32602
            {"jsonrpc":"2.0","id":1,"method":"tools/list","params":{"cursor":"broken"}}                                  | 200 | -32602
            """)
    void aMalformedMessageIsAnswered(String message, int status, int code) {
        Response answer = mcp.send(message);

        assertThat(List.of(
                        answer.statusCode(),
                        Host.bodyOf(answer).at("/error/code").intValue()))
                .as(answer.asString())
                .containsExactly(status, code);
    }

    @Test
    void theTransportNeedsNoSessionAndRefusesWhatItCannotServe() {
        assertThat(Host.bodyOf(mcp.send(Mcp.INITIALIZE))
                        .at("/result/serverInfo/name")
                        .asText())
                .isEqualTo("earshot");
        assertThat(mcp.send("{\"jsonrpc\":\"2.0\",\"method\":\"notifications/initialized\"}")
                        .statusCode())
                .isEqualTo(202);
        assertThat(new Mcp(api.with("Mcp-Session-Id", "from elsewhere").with("Origin", "http://localhost:6274"))
                        .rpc("ping", json("{}"))
                        .has("result"))
                .isTrue();
        assertThat(new Mcp(api.with("Mcp-Protocol-Version", "1999-01-01"))
                        .send(Mcp.INITIALIZE)
                        .statusCode())
                .isEqualTo(400);
        api.get("/mcp/").refused(405, "method_not_allowed");
        api.get("/mcp/sse").refused(404, "not_found");
        api.with("Origin", "http://localhost.elsewhere.example")
                .post("/mcp/", "{}")
                .refused(403, "forbidden");
        new Answer(mcp.send(" ".repeat(2 << 20))).refused(413, "payload_too_large");
    }

    @Test
    void manyLargeMessagesAtOnceKillNothing() {
        long gateway = Earshot.stack().process("api-gateway").pid();
        String wide = "[" + "{},".repeat(300_000) + "{}]";
        String message =
                "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"tools/call\",\"params\":{\"name\":\"buzzabout__list_mentions\",\"arguments\":{\"post_refs\":[{\"source\":\"x\",\"id\":\"1\",\"more\":"
                        + wide + "}]}}}";

        assertThat(Api.atOnce(
                        14,
                        () -> Host.bodyOf(mcp.send(message))
                                .at("/result/structuredContent/error/status")
                                .asInt(200)))
                .isSubsetOf(200, 429);

        assertThat(Earshot.stack().process("api-gateway").pid()).isEqualTo(gateway);
    }

    @Test
    void theRateLimitIsSharedWithRest() {
        Api slow = Api.newAccount("{requests_per_second: 1}");

        eventually(() -> {
            slow.get("/v1/me").data();
            new Answer(new Mcp(slow).send(Mcp.INITIALIZE)).refused(429, "too_many_requests");
        });
    }
}
