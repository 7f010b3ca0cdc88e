import { existsSync } from "node:fs";
import { defineConfig } from "@playwright/test";

/** Without one of these, Playwright uses its own: npx playwright install chromium. */
const CHROMIUM = [process.env.EARSHOT_TEST_CHROMIUM, "/usr/bin/chromium"].find((path) => path && existsSync(path));

export default defineConfig({
    outputDir: "../../../../target/browser",
    timeout: 180_000,
    expect: { timeout: 45_000 },
    workers: 2,
    reporter: "list",
    use: {
        baseURL: process.env.EARSHOT_URL,
        actionTimeout: 45_000,
        locale: "en-GB",
        timezoneId: "Pacific/Auckland",
        screenshot: "only-on-failure",
        launchOptions: { executablePath: CHROMIUM },
    },
});
