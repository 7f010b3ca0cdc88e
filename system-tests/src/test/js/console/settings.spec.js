import { Account } from "./account.js";
import { button, expect, link, test } from "./guarded.js";

test("a key is shown once, and stops working when it is revoked", async ({ page, request }) => {
    await (await Account.open()).signIn(page);
    await page.goto("/settings/keys");
    await page.getByLabel("What the key is for").fill("Reports");
    await button(page, "Create a key").click();
    const key = await page.locator(".copyable pre").innerText();
    const status = async () => (await request.get("v1/me", { headers: { "x-api-key": key } })).status();
    expect(await status()).toBe(200);

    await page.reload();
    await button(page.getByRole("row", { name: /^Reports/ }), "Revoke").click();
    await expect(page.locator("body")).not.toContainText(key);
    await button(page, "Revoke the key").click();

    await expect(page.getByRole("row", { name: /^Reports/ })).toHaveCount(0);
    expect(await status()).toBe(401);
});

test("a new password signs another browser out, which then comes back to its page", async ({ page, browser, baseURL }) => {
    const account = await Account.open();
    const other = await browser.newPage({ baseURL });
    await account.signIn(other);
    await other.goto("/settings/agents");
    await expect(other.locator(".copyable pre").first()).toHaveText(`${baseURL}/mcp/`);

    await account.signIn(page);
    await page.goto("/settings/password");
    await page.getByLabel("Current password").fill(account.password);
    await page.getByLabel("New password").fill("another long one");
    await button(page, "Change the password").click();
    await expect(page.getByText("Your password is changed.")).toBeVisible();

    await link(other, "API keys").click();
    await other.getByLabel("E-mail address").fill(account.email);
    await other.getByLabel("Password").fill("another long one");
    await button(other, "Sign in").click();
    await expect(button(other, "Create a key")).toBeVisible();
    await other.close();
});
