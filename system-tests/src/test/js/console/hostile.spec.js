import { Account, post } from "./account.js";
import { button, expect, goWithin, loaded, test } from "./guarded.js";

const MARKUP = `<img src=x onerror=alert(1)><script>alert(2)</script>"'><b>bold</b>`;
const TEXT = `I hate this awful coffee grinder, it broke ${MARKUP} [click](javascript:alert(3)) ![pixel](https://pictures.example/pixel.png)`;
const PICTURE = "https://pictures.example/cup.jpg";

const expectInert = (page) => expect(page.locator("earshot-app").locator("script, b, [onerror], img:not([src$='icon.svg']), a[href^='javascript' i], a[href^='data' i]")).toHaveCount(0);

test("what people wrote stays text on every page that shows it", async ({ page, outside }) => {
    const account = await Account.open();
    const comment = { id: "c", link_id: "t3_a", parent_id: "t3_a", body: MARKUP, author: "<b>commenter</b>", score: 1, created_utc: 1_700_000_100 };
    const dataset = await account.imported(MARKUP, [post("a", { title: MARKUP, selftext: TEXT, author: "<b>author</b>", url: PICTURE, num_comments: 1 }), comment]);
    const audience = await account.audienceOf(dataset, MARKUP);
    await account.call("keys", { name: MARKUP });
    await account.signIn(page);

    const pages = ["", `datasets/${dataset}`, `audiences/${audience}/people`, "settings/keys", `mentions?q=${encodeURIComponent(MARKUP)}`, "mentions?post=reddit:t3_a"];
    await page.goto("/");
    for (const path of pages) {
        await goWithin(page, path);
        await loaded(page);
        await expect(page.locator("main")).toContainText(MARKUP);
        await expectInert(page);
    }
    await expect(page.locator(".thread .verbatim")).toHaveText(MARKUP);

    expect(outside).toEqual([]);
    await button(page, "Load the picture from pictures.example").click();
    await expect.poll(() => outside).toEqual([PICTURE]);

    await page.goto("/assistant");
    await page.getByLabel("Your question").fill(`What do people say about the grinder? ${MARKUP}`);
    await page.keyboard.press("Enter");
    await expect(page.locator(".prose")).toContainText("grinder");
    await expect(page.locator(".prompt")).toContainText(MARKUP);
    await expectInert(page);
    expect(outside).toEqual([PICTURE]);
});

test("markdown makes links only to the web, and neither markup nor pictures", async ({ page, outside }) => {
    await page.goto("/");
    await loaded(page);
    const source = [
        `**Bold** ${MARKUP} &lt;i&gt;`,
        "[a](javascript:alert(1)) [b](JaVaScRiPt&colon;alert(1)) <javascript:alert(1)> [c](data:text/html,x) [d](/v1/me) [e][ref] [web](https://example.com/a)",
        "![pixel](https://pictures.example/pixel.png)",
        "<div onclick=alert(1)>block</div>",
        "[ref]: vbscript:alert(1)",
    ].join("\n\n");

    await page.evaluate(async (text) => {
        const [{ render }, { markdown }] = await Promise.all([import("lit"), import(new URL("console/parts/markdown.js", document.baseURI))]);
        render(markdown(text, () => undefined), document.querySelector("main"));
    }, source);

    await expect(page.locator(".prose")).toContainText(`Bold ${MARKUP}`);
    expect(await page.locator(".prose :not(p)").evaluateAll((all) => all.map((element) => element.href ?? element.localName))).toEqual(["strong", "https://example.com/a"]);
    expect(outside).toEqual([]);
});

test("the policy stops markup that a script would make from a string", async ({ context, baseURL }) => {
    const unguarded = await context.newPage();
    await unguarded.goto(baseURL);

    await expect(unguarded.evaluate(() => (document.body.innerHTML = "<b>bold</b>"))).rejects.toThrow("TrustedHTML");
    await expect(unguarded.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow();
});

test("a mangled address is an error with a way out", async ({ page }) => {
    await (await Account.open()).signIn(page);

    await page.goto("/datasets/ds_none");
    await expect(page.getByRole("alert").getByRole("link")).toHaveText("Go to your datasets");

    await page.goto("/mentions?filters=%5B%5B");
    await expect(page.getByRole("alert")).toContainText("filters");
    await page.getByRole("link", { name: "Clear filters" }).click();
    await expect(page.getByText("No posts yet")).toBeVisible();
});
