package dev.earshot.launcher.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.earshot.launcher.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @TempDir
    Path scratch;

    private DataFolder folder;

    @BeforeEach
    void createFolder() throws IOException {
        folder = new DataFolder(scratch.resolve("data"));
        FolderLock.take(folder).close();
    }

    @Test
    void someoneElsesFolderIsLeftAlone() throws IOException {
        Path home = scratch.resolve("home");
        Files.createDirectories(home.resolve("tmp"));

        assertThatThrownBy(() -> FolderLock.take(new DataFolder(home))).hasMessageContaining("not Earshot's");
        assertThat(home.toFile().list()).containsExactly("tmp");
    }

    @Test
    void generatedSecretsAreKeptAndDiffer() throws IOException {
        String secret = secrets(Map.of()).master();

        assertThat(secrets(Map.of()).master()).isEqualTo(secret).hasSize(64);
        assertThat(secrets(Map.of()).adminToken()).isNotEqualTo(secret);
    }

    @Test
    void aGivenAdminTokenReplacesTheGeneratedOneInItsFile() throws IOException {
        secrets(Map.of()).adminToken();

        assertThat(secrets(Map.of("EARSHOT_ADMIN_TOKEN", "mine")).adminToken()).isEqualTo("mine");
        assertThat(folder.adminToken()).hasContent("mine");
    }

    @Test
    void aShortSecretIsRefused() {
        assertThatThrownBy(secrets(Map.of("EARSHOT_SECRET", "x".repeat(31)))::master)
                .hasMessageContaining("at least 32 characters");
    }

    @Test
    void aForgottenSecretIsNotSilentlyReplaced() throws IOException {
        secrets(Map.of("EARSHOT_SECRET", "x".repeat(32))).master();

        assertThatThrownBy(secrets(Map.of())::master).hasMessageContaining("last used with EARSHOT_SECRET");
    }

    @Test
    void anotherSecretIsRefusedAndTheFirstStillWorks() throws IOException {
        String generated = secrets(Map.of()).master();

        assertThatThrownBy(secrets(Map.of("EARSHOT_SECRET", "x".repeat(32)))::master)
                .hasMessageContaining("last used with another secret");
        assertThat(secrets(Map.of()).master()).isEqualTo(generated);
    }

    private Secrets secrets(Map<String, String> environment) {
        return new Secrets(folder, new Settings(Map.of(), environment));
    }
}
