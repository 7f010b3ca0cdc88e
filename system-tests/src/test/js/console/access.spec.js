import AxeBuilder from "@axe-core/playwright";
import { Account } from "./account.js";
import { button, expect, goWithin, loaded, test } from "./guarded.js";

let account;
let paths;

test.beforeAll(async () => {
    account = await Account.open();
    const [dataset] = await Promise.all([account.sample("Cold brew"), account.sample("The same again")]);
    const audience = await account.audienceOf(dataset, "Brewers");
    await account.call(`pattern_detections/${(await account.call("pattern_detections", { dataset_id: dataset })).run_id}?wait=60`);
    const [post] = await account.call("mentions", { sort: "comments" });
    paths = [
        ...["", "new", "new?from=file", "compare", "audiences", `mentions?post=sample:${post.id}`],
        ...["", "/runs"].map((tab) => `datasets/${dataset}${tab}`),
        ...["", "/people"].map((tab) => `audiences/${audience}${tab}`),
        ...["", "/keys", "/agents", "/users", "/password"].map((tab) => `settings${tab}`),
    ];
});

async function expectUsable(page) {
    await loaded(page);
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect.soft(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)), page.url()).toEqual([]);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), `${page.url()} scrolls sideways`).toBeLessThanOrEqual(0);
}

for (const [screen, colorScheme, width] of [["a desktop", "light", 1280], ["a phone", "dark", 360]]) {
    test(`every page passes axe and fits on ${screen}, in ${colorScheme} colours`, async ({ page }) => {
        await page.setViewportSize({ width, height: 800 });
        await page.emulateMedia({ colorScheme });
        await page.goto("/");
        await expectUsable(page);

        await account.signIn(page);
        await page.reload();
        for (const path of paths) {
            await goWithin(page, path);
            await expectUsable(page);
        }

        await goWithin(page, "mentions");
        await button(page, "Add filters").click();
        for (const kind of ["Emotion", "Posted", "Engagement"]) {
            await button(page, kind).click();
        }
        await expectUsable(page);

        await goWithin(page, "assistant");
        await button(page, "What do people love?").click();
        await expect(page.locator(".citation").first()).toBeVisible();
        await expectUsable(page);
    });
}
