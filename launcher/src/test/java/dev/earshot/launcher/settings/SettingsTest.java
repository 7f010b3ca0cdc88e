package dev.earshot.launcher.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {
    @Test
    void aFileMayHaveCommentsQuotesAndExportsAndNothingInItIsExpanded() {
        String file = """
                \uFEFF# a comment

                PLAIN = one two # why
                export SINGLE='a "b" # c'
                DOUBLE="it's" # why
                RAW=p#$HOME\\n=\r
                """;

        assertThat(DotEnv.parse(file))
                .isEqualTo(Map.of("PLAIN", "one two", "SINGLE", "a \"b\" # c", "DOUBLE", "it's", "RAW", "p#$HOME\\n="));
    }

    @Test
    void aBrokenLineIsNamedButNotShownAsItMayBeASecret() {
        assertThatThrownBy(() -> DotEnv.parse("A=1\nhunter2"))
                .hasMessage("Line 2 of .env is not of the form NAME=value.");
        assertThatThrownBy(() -> DotEnv.parse("A='hunter2"))
                .hasMessage("Line 1 of .env opens a quote and does not end with it.");
    }

    @Test
    void theEnvironmentWinsOverTheFileAndAnEmptyValueUnsets() {
        Settings settings = new Settings(
                Map.of("EARSHOT_A", "file", "EARSHOT_B", "file", "EARSHOT_C", "file"),
                Map.of("EARSHOT_A", "environment", "EARSHOT_B", "", "PATH", "/bin"));

        assertThat(settings.all()).isEqualTo(Map.of("EARSHOT_A", "environment", "EARSHOT_C", "file"));
        assertThat(settings.surroundings()).isEqualTo(Map.of("PATH", "/bin"));
    }
}
