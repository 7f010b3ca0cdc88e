import { html } from "lit";
import { Action } from "../core/action.js";
import { all, remove, send } from "../core/api.js";
import { Component } from "../core/component.js";
import { moment } from "../core/format.js";
import { Load } from "../core/load.js";
import { copyable } from "../parts/copy-button.js";
import { card, table } from "../parts/layout.js";

/** @typedef {{ id: string, client_name: string, current: boolean, created_at: string }} Connection */

/** @param {string} url of the MCP server */
const setUp = (url) => html`<div class="stack">
    <p>An AI agent can collect, search and ask through MCP. It will open Earshot's sign-in page. On claude.ai, add a custom connector with this
        address, which must then be on the internet.</p>
    ${copyable(url)}
    <h3>Claude Code</h3>
    ${copyable(`claude mcp add --transport http earshot ${url}`)}
    <h3>Cursor, in ~/.cursor/mcp.json</h3>
    ${copyable(JSON.stringify({ mcpServers: { earshot: { url } } }, null, 2))}
    <h3>A script, with an API key</h3>
    ${copyable(`curl -H "x-api-key: $EARSHOT_KEY" ${url} -d '{"jsonrpc": "2.0", "id": 1, "method": "tools/list"}'`)}
</div>`;

class AgentSettings extends Component {
    /** @type {Load<string>} The public address, which a client insists on, and which may not be this page's. */
    #address = new Load(this, async (signal) => (await (await send("GET", ".well-known/oauth-protected-resource/mcp/", { signal })).json()).resource);

    /** @type {Load<Connection[]>} */
    #connections = new Load(this, (signal) => all("connections", signal));
    #end = new Action(this);

    render() {
        const end = (/** @type {string} */ id) => this.#end.run(() => remove(`connections/${id}`).then(() => this.#connections.refresh()));
        const connections = this.#connections.render((rows) => table("Connections", ["App", "Since", ""], rows.map(({ id, client_name, current, created_at }) => [
            html`<bdi>${client_name}</bdi>`,
            moment(created_at),
            current ? html`<span class="quiet">This one</span>` : html`<button @click=${() => end(id)}>Disconnect</button>`,
        ])));
        return html`<div class="stack">
            ${card("Connect an agent", this.#address.render(setUp))}
            ${card("Signed in as you", html`${this.#end.problem()}${connections}`)}
        </div>`;
    }
}

customElements.define("agent-settings", AgentSettings);
