import { once } from "node:events";
import { createServer } from "node:http";
import { Account, post } from "./account.js";
import { button, card, expect, link, loaded, test } from "./guarded.js";

test("a topic's form says what each source needs, and what the run may cost", async ({ page }) => {
    const account = await Account.open({ credits: 50 });
    await account.signIn(page);
    await page.goto("/");
    await page.getByLabel("Topic").fill("cold brew");
    await button(page, "Continue").click();

    await expect(page.getByRole("checkbox", { name: /^YouTube Needs EARSHOT_YOUTUBE_API_KEY/ })).toBeDisabled();
    await expect(page.locator(".cost")).toContainText("At most 200 credits: 1 for each post that is stored. You have 50, which is too few.");
    for (const source of await page.locator("[name=sources]:enabled").all()) {
        await source.setChecked((await source.getAttribute("value")) === "sample");
    }
    await button(page, "Start collecting").click();
    await expect(page.getByRole("alert")).toContainText("credits");
    expect(await account.call("datasets")).toEqual([]);

    await page.getByLabel("Posts", { exact: true }).fill("20");
    await button(page, "Start collecting").click();
    await expect(link(card(page, "In all"), "20 Posts")).toBeVisible();
    await link(page, "Runs").click();
    await expect(page.locator(".run")).toContainText("Sample (invented) gave 20 posts.");
    await link(page, "Settings").click();
    await expect(page.getByRole("row", { name: /Collecting 20 posts 20$/ })).toBeVisible();
});

test("a dropped file is imported, and its bad row is reported", async ({ page }) => {
    await (await Account.open()).signIn(page);
    await page.goto("/");
    const table = "text,created_at\nThe new grinder is wonderful,2026-01-05\n,2026-01-06\nIt broke within a week,2026-01-07\n";
    await page.locator("input[type=file]").setInputFiles({ name: "reviews.csv", mimeType: "text/csv", buffer: Buffer.from(table) });
    await button(page, "Import").click();

    await expect(page.getByRole("heading", { level: 1 })).toHaveText("reviews");
    await expect(page.locator(".run")).toContainText("1 record could not be used.");
    await expect(link(card(page, "In all"), "2 Posts")).toBeVisible();
});

test("a run that waits on a feed is cancelled", async ({ page }) => {
    const feed = createServer().listen(0, "127.0.0.1");
    await once(feed, "listening");
    const asked = once(feed, "request");
    try {
        await (await Account.open()).signIn(page);
        await page.goto("/new?from=addresses");
        await page.getByLabel("Source").selectOption("Feeds");
        await page.getByLabel("Addresses").fill(`http://127.0.0.1:${feed.address().port}/feed.xml`);
        await button(page, "Start collecting").click();
        await asked;

        await expect(page.getByRole("progressbar")).toBeVisible();
        await button(page, "Cancel the run").click();
        await expect(page.locator(".run")).toContainText("Cancelled. It kept 0 posts.");
    } finally {
        feed.close().closeAllConnections();
    }
});

test("an author's bar leaves out their namesake on another source, also under a low rate limit", async ({ page }) => {
    const account = await Account.open({ requests_per_second: 10 });
    const dataset = await account.imported("Namesakes", [post("a", { author: "sam" }), post("b", { author: "sam" })]);
    const table = new FormData();
    table.append("file", new Blob(["text,username\nAnother Sam,sam\n"]), "posts.csv");
    await account.call(`datasets/${dataset}/runs/${(await account.call(`datasets/${dataset}/imports?embed=false`, table)).id}?wait=60`);
    await account.signIn(page);
    await page.goto(`/datasets/${dataset}`);
    await loaded(page);
    await expect(page.getByRole("alert")).toHaveCount(0);

    await card(page, "Most active authors").getByRole("link", { name: /^sam, Reddit 2/ }).click();

    await expect(page.locator(".posts > li")).toHaveCount(2);
});

test("a bar counts a day of the viewer's zone, and leads to that day's posts", async ({ page }) => {
    const account = await Account.open();
    const at = (time) => ({ created_utc: Date.parse(time) / 1000 });
    // Auckland's 15 January begins at 11:00 UTC on the 14th.
    const dataset = await account.imported("Days", [post("a", at("2026-01-14T10:59Z")), post("b", at("2026-01-14T11:00Z")), post("c", at("2026-01-15T10:59Z"))]);
    await account.signIn(page);
    await page.goto((await account.call(`datasets/${dataset}`)).url);

    const chart = page.getByRole("img", { name: /The busiest has 2 posts: 15 Jan 2026/ });
    await expect(chart.locator("canvas")).toBeVisible();
    const { width, height } = await chart.boundingBox();
    await chart.click({ position: { x: 44 + (width - 52) * 0.75, y: height * 0.5 } });

    await expect(page.locator(".posts h2")).toHaveText(["Post c", "Post b"]);
});
