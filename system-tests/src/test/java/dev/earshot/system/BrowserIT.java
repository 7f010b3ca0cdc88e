package dev.earshot.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The console in Chromium, through Playwright. A test that fails leaves its screenshot in {@code target/browser}. */
@EnabledIfSystemProperty(named = "earshot.browser", matches = "true", disabledReason = "Needs the profile browser")
class BrowserIT {
    @Test
    void theConsolePassesItsTests(@TempDir Path scratch) throws IOException, InterruptedException {
        NodeTests.pass(
                scratch,
                Map.of("EARSHOT_ADMIN_TOKEN", Earshot.stack().adminToken()),
                "../node_modules/@playwright/test/cli.js",
                "test",
                "--config",
                "src/test/js/console");
    }
}
