import { test as plain, expect } from "@playwright/test";

/**
 * Every test also fails on a script error, a breach of the page's policy, or a script's dialog. A request to another
 * host is never sent: it is listed in `outside`.
 */
export const test = plain.extend({
    outside: [
        async ({ page, baseURL }, use) => {
            const faults = [];
            const outside = [];
            page.on("pageerror", (error) => faults.push(error.stack));
            page.on("dialog", (dialog) => faults.push(`A dialog said ${dialog.message()}`));
            page.on("console", (message) => /Content Security Policy|Trusted/.test(message.text()) && faults.push(message.text()));
            await page.route((url) => url.origin !== baseURL, (route) => outside.push(route.request().url()) && route.abort());
            await use(outside);
            expect(faults).toEqual([]);
        },
        { auto: true },
    ],
});

export { expect };

export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const link = (within, name) => within.getByRole("link", { name, exact: true });
export const card = (page, title) => page.locator("section.card", { has: page.getByRole("heading", { name: title, exact: true }) });

/** Goes there as a link of the console does, which is quicker than loading it anew. */
export const goWithin = (page, path) => page.evaluate(async (to) => (await import(new URL("console/core/router.js", document.baseURI))).go(to), `/${path}`);

export async function loaded(page) {
    await expect(page.getByRole("heading", { level: 1 })).toBeAttached();
    await expect(page.locator(".loading")).toHaveCount(0);
}
