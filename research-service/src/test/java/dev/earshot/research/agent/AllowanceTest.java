package dev.earshot.research.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.earshot.kit.api.ApiException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowanceTest {
    private final Allowance allowance = new Allowance(100);

    @ParameterizedTest
    @CsvSource({"402, 100", "503, 40"})
    void onlyARunThatSurelyDidNotStartIsGivenBack(int status, int left) {
        assertThatThrownBy(() -> allowance.spend(60, () -> {
                    throw new ApiException(status, "refused", "No.");
                }))
                .hasMessageContaining("refused");

        assertThat(allowance.credits()).isEqualTo(left);
    }

    @Test
    void freePreviewsAreLimitedToo() {
        IntStream.range(0, 5).forEach(n -> allowance.spend(0, () -> n));

        assertThatThrownBy(() -> allowance.spend(0, () -> 5)).hasMessageContaining("allowance_exceeded");
    }
}
