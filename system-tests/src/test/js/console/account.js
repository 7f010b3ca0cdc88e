import { randomUUID } from "node:crypto";
import { expect } from "@playwright/test";

const ANALYSES = ["sentiment", "emotions", "content_topics", "mentioned_brands", "questions", "intent"];

/** A new account with one administrator, for setting a scene through the API. */
export class Account {
    email = `${randomUUID()}@example.com`;
    password = "long enough, with é";

    static async open(plan = {}) {
        const account = new Account();
        const admin = { "x-admin-token": process.env.EARSHOT_ADMIN_TOKEN };
        account.key = (await call("admin/v1/accounts", admin, { name: "Console", requests_per_second: 5000, ...plan })).api_key;
        await account.call("users", { email: account.email, password: account.password, administrator: true });
        return account;
    }

    call(path, body) {
        return call(`v1/${path}`, { "x-api-key": this.key }, body);
    }

    /** Leaves the page's cookie signed in, and loads nothing. */
    async signIn(page) {
        const answer = await page.request.post("console/session", { headers: { "X-Earshot-Console": "1" }, data: { email: this.email, password: this.password } });
        expect(answer.status()).toBe(204);
    }

    sample(name) {
        const run = { search_query: { type: "prompt", sources: ["sample"], search_query: "cold brew" }, count: 40, content_analysis_actions: ANALYSES };
        return this.#filled("datasets", name, (id) => this.call(`datasets/${id}/runs`, run));
    }

    imported(name, records) {
        const form = new FormData();
        form.append("file", new Blob([records.map((record) => JSON.stringify(record)).join("\n")]), "posts.ndjson");
        return this.#filled("datasets", name, (id) => this.call(`datasets/${id}/imports?content_analysis_actions=${ANALYSES}`, form));
    }

    audienceOf(dataset, name) {
        return this.#filled("audience_datasets", name, (id) => this.call(`audience_datasets/${id}/runs`, { source_dataset_id: dataset, total_profile_count: 10 }));
    }

    async #filled(route, name, start) {
        const { id } = await this.call(route, { name });
        const run = await this.call(`${route}/${id}/runs/${(await start(id)).id}?wait=60`);
        expect(run.status.type, JSON.stringify(run)).toBe("completed");
        return id;
    }
}

async function call(path, headers, body) {
    const sent = body instanceof FormData ? body : JSON.stringify(body);
    const answer = await fetch(`${process.env.EARSHOT_URL}/${path}`, { method: body ? "POST" : "GET", headers, body: sent });
    const text = await answer.text();
    expect(answer.ok, text).toBe(true);
    return JSON.parse(text).data;
}

/** A record of a Reddit dump. */
export const post = (id, more) => ({ id, title: `Post ${id}`, author: `by_${id}`, subreddit: "coffee", created_utc: 1_700_000_000, score: 1, num_comments: 0, ...more });
