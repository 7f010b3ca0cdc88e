package dev.earshot.bench.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LoggedQueryTest {
    private static final String PAGE = """
            2026-01-01 10:00:00.000 UTC [71] LOG:  execute 000000A: SELECT key
            \tFROM scope WHERE owner_id = ANY ($1::text[]) AND name = $2 AND other = $3
            2026-01-01 10:00:00.000 UTC [71] DETAIL:  Parameters: $1 = '{ds_1}', $2 = 'it''s, $3 = ', $3 = NULL
            """;

    @Test
    void whatEveryCallSentIsFoundWithItsValues() {
        String other = "2026-01-01 10:00:00.001 UTC [72] LOG:  execute <unnamed>: SELECT 1\n";

        assertThat(LoggedQuery.repeated(PAGE + other + PAGE, 2))
                .containsExactly(new LoggedQuery(
                        "SELECT key\nFROM scope WHERE owner_id = ANY (?::text[]) AND name = ? AND other = ?",
                        Arrays.asList("{ds_1}", "it's, $3 = ", null)));
    }
}
