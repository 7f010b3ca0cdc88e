package dev.earshot.kit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    @Test
    void anErrorNamesThePlaceOfANestedValue() {
        Input body = body("{\"a\": [{\"b\": 1}, {\"b\": \"x\"}]}");

        assertThatThrownBy(() ->
                        body.get("a").list(1, 5, entry -> entry.get("b").integer(0, 9)))
                .hasMessageContaining("body.a.1.b must be a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"20", "20.0", "2e1", "\"20\""})
    void aWholeNumberMayBeSpelledInAnyWay(String json) {
        assertThat(body(json).integer(20, 500)).isEqualTo(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"19", "20.5", "1e400", "99999999999999999999999", "true", "\"\"", "[]", "null"})
    void anythingElseIsNoWholeNumberInRange(String json) {
        assertThatThrownBy(() -> body(json).integer(20, 500)).isInstanceOf(ApiException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"a\\u0000\"", "\"\\ud83d\"", "5"})
    void textThatCannotBeStoredIsRefused(String json) {
        assertThatThrownBy(() -> body(json).text()).isInstanceOf(ApiException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-02-30", "2026-2-1", "+12026-01-01", "0000-01-01", "2026-01-01T00:00"})
    void onlyARealDayIsADate(String text) {
        assertThatThrownBy(() -> body('"' + text + '"').date()).hasMessageContaining("YYYY-MM-DD");
    }

    @Test
    void repeatedAndCommaSeparatedParametersAreOneList() {
        Input query = Input.query(Map.of("actions", List.of("a, b", "c,")));

        assertThat(query.get("actions").commaSeparated())
                .extracting(Input::text)
                .containsExactly("a", "b", "c");
    }

    @Property(seed = "3")
    void anyBytesAreJsonOrA422(@ForAll byte[] bytes) {
        try {
            assertThat(Input.body(bytes).get("absent").isPresent()).isFalse();
        } catch (ApiException refusal) {
            assertThat(refusal.status()).isEqualTo(422);
        }
    }

    private static Input body(String json) {
        return Input.body(json.getBytes(StandardCharsets.UTF_8));
    }
}
