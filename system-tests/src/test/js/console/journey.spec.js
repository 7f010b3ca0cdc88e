import { readFile } from "node:fs/promises";
import { Account } from "./account.js";
import { button, card, expect, link, test } from "./guarded.js";

test("a newcomer goes from signing in to an export, and on to the people and the assistant", async ({ page, outside }) => {
    const account = await Account.open();
    const dialog = page.getByRole("dialog");
    const posts = page.locator(".posts > li");

    await test.step("sign in", async () => {
        await page.goto("/");
        await page.getByLabel("E-mail address").fill(account.email);
        await page.getByLabel("Password").fill("a wrong one");
        await page.keyboard.press("Enter");
        await expect(page.getByRole("alert")).toContainText("password");
        await page.getByLabel("Password").fill(account.password);
        await page.keyboard.press("Enter");
        await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Name a topic", "Drop a file", "Try the sample"]);
    });

    await test.step("try the sample, and find its themes", async () => {
        await button(page, "Load the sample").click();
        await expect(card(page, "In all").getByRole("link").first()).toBeVisible();
        const [dataset] = await account.call("datasets");
        await expect(link(card(page, "In all"), `${dataset.mentions_count} Posts`)).toBeVisible();
        await button(page, "Find themes").click();
        await expect(page.locator(".themes li").first()).toBeVisible();
    });

    await test.step("a theme and a bar lead to as many posts as they count", async () => {
        const inTheme = await page.locator(".themes .toned").first().innerText();
        await page.locator(".themes a").first().click();
        await expect(page.getByText(inTheme, { exact: true })).toBeVisible();
        await page.goBack();
        for (const title of ["Emotions", "Topics", "Brands", "Most active authors"]) {
            const bar = card(page, title).getByRole("link").first();
            const counted = parseInt(await bar.locator(".bar-value").innerText());
            await bar.click();
            await expect(page.locator(".toolbar [role=status]")).toHaveText(new RegExp(`^${counted} posts?$`));
            await page.goBack();
        }
    });

    await test.step("filter and sort, which a reload keeps", async () => {
        await link(page.getByRole("navigation", { name: "Dataset" }), "Mentions").click();
        await button(page, "Add filters").click();
        await button(page, "Sentiment").click();
        await page.getByLabel("Negative", { exact: true }).check();
        await button(page, "Apply").click();
        await page.getByLabel("Sort by").selectOption("Most liked");
        await page.reload();
        const [top] = await account.call("mentions", { sort: "likes", filters: [[{ type: "sentiment", values: ["negative"] }]] });
        await expect(page.locator(".chip")).toHaveText("Sentiment: Negative");
        await expect(posts.first().getByRole("heading")).toHaveText(top.title ?? top.text);
    });

    await test.step("read a post by keyboard", async () => {
        const opener = posts.first().getByRole("heading").getByRole("link");
        await opener.press("Enter");
        await expect(dialog.getByRole("definition").first()).toContainText("Negative");
        await page.keyboard.press("Escape");
        await expect(opener).toBeFocused();
        await expect(page).not.toHaveURL(/post=/);
        await page.goBack();
        await expect(page.getByLabel("Sort by")).toHaveValue("date");
    });

    await test.step("export what is filtered", async () => {
        const counted = parseInt(await page.locator(".toolbar [role=status]").innerText());
        await button(page, "Export").click();
        await dialog.getByLabel("Format").selectOption("ndjson");
        const [file] = await Promise.all([page.waitForEvent("download"), button(dialog, "Download").click()]);
        const rows = (await readFile(await file.path(), "utf8")).trim().split("\n").map((line) => JSON.parse(line));
        expect(file.suggestedFilename()).toBe("Cold brew (sample).ndjson");
        expect(rows).toHaveLength(counted);
        expect(rows.filter(({ sentiment }) => sentiment.negative < sentiment.positive)).toEqual([]);
    });

    await test.step("profile the people, and erase one", async () => {
        await link(page, "Profile the people").click();
        await page.getByLabel("People").fill("8");
        await expect(page.getByText("At most 24 credits")).toBeVisible();
        await button(page, "Start profiling").click();
        await expect(card(page, "Sources").getByRole("link")).toContainText("8 100%");
        await link(page, "People").click();
        await page.locator("button.link").first().click();
        await button(dialog, "Erase this person").click();
        await button(page, "Erase for good").click();
        await expect(page.locator("button.link")).toHaveCount(7);
        await expect.poll(async () => (await account.call("audience_profiles", {})).length).toBe(7);
    });

    await test.step("ask, and open a cited post", async () => {
        await link(page, "Assistant").click();
        await page.getByLabel("Your question").fill("What do people complain about?");
        await page.keyboard.press("Enter");
        await page.locator(".citation").first().click();
        await expect(dialog.getByRole("heading", { name: "Analysis" })).toBeVisible();
        await button(dialog, "Close").click();
        await expect(page.getByRole("navigation", { name: "Your chats" }).getByRole("link")).toHaveCount(1);
    });

    await test.step("sign out", async () => {
        await button(page, "Sign out").click();
        await expect(page.getByRole("heading", { name: "Sign in" })).toBeVisible();
    });
    expect(outside).toEqual([]);
});
