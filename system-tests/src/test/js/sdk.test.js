import assert from "node:assert/strict";
import { test } from "node:test";
import { UnauthorizedError } from "@modelcontextprotocol/sdk/client/auth.js";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";

const { EARSHOT_URL, EARSHOT_API_KEY, EARSHOT_EMAIL, EARSHOT_PASSWORD } = process.env;

async function connect(transport) {
    const client = new Client({ name: "tests", version: "1" });
    await client.connect(transport);
    return client;
}

async function call(client, name, args) {
    const result = await client.callTool({ name, arguments: args });
    assert.equal(result.isError, false, result.content[0].text);
    return result.structuredContent;
}

/** What a host keeps for OAuth. It knows nothing of Earshot. */
function newProvider() {
    const kept = {};
    return {
        kept,
        redirectUrl: "http://localhost:9/callback",
        clientMetadata: { client_name: "SDK", redirect_uris: ["http://localhost:9/callback"], token_endpoint_auth_method: "client_secret_post" },
        clientInformation: () => kept.client,
        saveClientInformation: (client) => (kept.client = client),
        tokens: () => kept.tokens,
        saveTokens: (tokens) => (kept.tokens = tokens),
        codeVerifier: () => kept.verifier,
        saveCodeVerifier: (verifier) => (kept.verifier = verifier),
        redirectToAuthorization: (url) => (kept.page = url),
    };
}

/** Fills the form in as its user would, and gives the code. */
async function signIn(url) {
    const page = await fetch(url);
    const hidden = [...(await page.text()).matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g)].map((field) => field.slice(1));
    const answer = await fetch(new URL("authorize", url), {
        method: "POST",
        redirect: "manual",
        headers: { cookie: page.headers.get("set-cookie").split(";")[0] },
        body: new URLSearchParams([...hidden, ["email", EARSHOT_EMAIL], ["password", EARSHOT_PASSWORD], ["decision", "allow"]]),
    });
    return new URL(answer.headers.get("location")).searchParams.get("code");
}

test("with a key it lists and calls the tools", async () => {
    const requestInit = { headers: { "x-api-key": EARSHOT_API_KEY } };
    const client = await connect(new StreamableHTTPClientTransport(new URL(`${EARSHOT_URL}/mcp/`), { requestInit }));
    assert.equal((await client.listTools()).tools.length, 14);

    const { id } = await call(client, "buzzabout__create_dataset", { name: "Coffee" });
    const search = { type: "prompt", sources: ["sample"], search_query: "cold brew" };
    const run = await call(client, "buzzabout__create_dataset_run", { dataset_id: id, search_query: search, count: 20 });
    await call(client, "buzzabout__get_dataset_run", { dataset_id: id, run_id: run.run_id, wait: 55 });
    assert.equal((await call(client, "buzzabout__list_mentions", { dataset_ids: [id], limit: 5 })).content.length, 5);

    const refusal = await client.callTool({ name: "buzzabout__ask", arguments: { prompt: "hello" } });
    assert.deepEqual([refusal.isError, refusal.structuredContent.error.code], [true, "forbidden"]);
    await client.close();
});

for (const path of ["/mcp/", "/mcp"]) {
    test(`from ${path} alone it finds the way to sign in, and renews its token`, async () => {
        const authProvider = newProvider();
        const newTransport = () => new StreamableHTTPClientTransport(new URL(EARSHOT_URL + path), { authProvider });
        const first = newTransport();
        await assert.rejects(connect(first), UnauthorizedError);
        await first.finishAuth(await signIn(authProvider.kept.page));

        const client = await connect(newTransport());
        const spent = authProvider.kept.tokens.refresh_token;
        authProvider.kept.tokens.access_token = "expired";

        assert.equal((await call(client, "buzzabout__ask", { prompt: "What do people say about tea?" })).chat_id.length, 27);
        assert.notEqual(authProvider.kept.tokens.refresh_token, spent);
        await client.close();
    });
}
