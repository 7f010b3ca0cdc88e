package dev.earshot.gateway.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.earshot.contracts.Json;
import dev.earshot.contracts.Text;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FittingTest {
    @Test
    void aLongListLosesItsEndAndSaysHowMuch() {
        ObjectNode result = Json.MAPPER.createObjectNode();
        IntStream.range(0, 5000)
                .forEach(n -> result.withArray("content")
                        .addObject()
                        .put("key", "day " + n)
                        .put("count", n));

        JsonNode fitted = Fitting.fitted(result);

        assertThat(fitted.toString()).hasSizeLessThan(60_000);
        assertThat(fitted.path("content").size()
                        + fitted.path("content_left_out").intValue())
                .isEqualTo(5000);
    }

    @Test
    void escapesCountAndIdsStayWhole() {
        JsonNode fitted = Fitting.fitted(
                Json.MAPPER.createObjectNode().put("id", "i".repeat(9000)).put("text", "\u0001".repeat(30_000)));

        assertThat(fitted.toString()).hasSizeLessThan(60_000);
        assertThat(fitted.path("id").asText()).hasSize(9000);
        assertThat(fitted.path("text").asText()).endsWith(Text.CUT_MARK);
    }
}
