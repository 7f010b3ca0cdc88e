package dev.earshot.kit.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.earshot.contracts.Json;
import dev.earshot.contracts.run.RunStatus;
import dev.earshot.kit.api.Input;
import dev.earshot.kit.filter.FilterGrammar;
import dev.earshot.kit.filter.FilterType;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class SqlTest {
    @Test
    void partsAreSplicedAndTheirValuesNumberedInOrder() {
        Sql either = Sql.anyOf(List.of(Sql.of("b = ?", RunStatus.FAILED), Sql.allOf(List.of())));
        Sql whole = Sql.of("SELECT ? WHERE ? LIMIT ?", null, either, 5);

        assertThat(whole.numbered()).isEqualTo("SELECT $1 WHERE ((b = $2) OR (TRUE)) LIMIT $3");
        assertThat(whole.values()).containsExactly(null, "failed", 5);
    }

    @Property(seed = "6")
    void noTextOfAFilterReachesTheStatement(@ForAll @StringLength(min = 1, max = 100) String value) {
        var grammar = new FilterGrammar(Map.of("name", filter -> FilterType.isAmong("name", FilterType.texts(filter))));
        Function<String, String> statementFor = text -> grammar.condition(Input.body(Json.write(
                                List.of(List.of(Map.of("type", "name", "values", List.of("?" + text)))))
                        .getBytes(StandardCharsets.UTF_8)))
                .numbered();

        assertThat(statementFor.apply(value)).isEqualTo(statementFor.apply("plain"));
    }
}
