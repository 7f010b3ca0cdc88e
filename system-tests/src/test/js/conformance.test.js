import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

// The others call fixtures by name, such as test_simple_text, or need sessions, prompts, resources or sampling.
const SCENARIOS = ["server-initialize", "ping", "logging-set-level", "tools-list", "resources-list", "prompts-list", "dns-rebinding-protection"];
const SUITE = fileURLToPath(new URL("../../../../node_modules/.bin/conformance", import.meta.url));

// The suite cannot send a credential, so this adds the key and changes nothing else.
const proxy = createServer((incoming, outgoing) => {
    const headers = { ...incoming.headers, "x-api-key": process.env.EARSHOT_API_KEY };
    const relay = (answer) => answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
    incoming.pipe(request(process.env.EARSHOT_URL + incoming.url, { method: incoming.method, headers }, relay));
});
await once(proxy.listen(0, "127.0.0.1"), "listening");
after(() => proxy.close().closeAllConnections());

for (const scenario of SCENARIOS) {
    test(scenario, async () => {
        const url = `http://127.0.0.1:${proxy.address().port}/mcp/`;
        const { stdout } = await promisify(execFile)(process.execPath, [SUITE, "server", "--url", url, "--scenario", scenario]);
        assert.match(stdout, /Passed: ([1-9]\d*)\/\1, 0 failed/);
    });
}
