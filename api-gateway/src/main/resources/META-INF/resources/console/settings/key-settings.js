import { html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { Action } from "../core/action.js";
import { all, post, remove } from "../core/api.js";
import { Component } from "../core/component.js";
import { day } from "../core/format.js";
import { Load } from "../core/load.js";
import { copyable } from "../parts/copy-button.js";
import { submit } from "../parts/fields.js";
import { formButton } from "../parts/form-button.js";
import { card, table } from "../parts/layout.js";

/** @typedef {{ id: string, name: string | null, ending: string, created_at: string }} Key */

class KeySettings extends Component {
    static properties = { issued: { state: true } };

    /** @type {Load<Key[]>} */
    #keys = new Load(this, (signal) => all("keys", signal));
    #create = new Action(this);

    constructor() {
        super();
        /** @type {{ id: string, api_key: string } | undefined} */
        this.issued = undefined;
    }

    render() {
        const create = this.#create.onSubmit(async (fields, form) => {
            this.issued = await post("keys", { name: fields.text("name") });
            form.reset();
            await this.#keys.refresh();
        });
        return card("API keys", html`<div class="stack">
            <p>A key lets a script or an agent do all that an administrator can. The <a href="docs" target="_blank">API reference</a> has every route.</p>
            <form class="search" @submit=${create}>
                <input name="name" required maxlength="255" aria-label="What the key is for" placeholder="What the key is for">${submit("Create a key", this.#create)}
            </form>
            ${this.#create.problem()}
            <div role="status">${this.issued ? html`<p><strong>Copy it now.</strong> It will not be shown again.</p>${copyable(this.issued.api_key)}` : nothing}</div>
            ${this.#keys.render((keys) => table("API keys", ["Name", "Key", "Created", ""], keys.map((key) => [
                html`<bdi>${key.name ?? "Unnamed"}</bdi>`,
                html`<code>…${key.ending}</code>`,
                day(key.created_at),
                repeat([key], ({ id }) => id, () => this.#revokeButton(key)),
            ])))}
        </div>`);
    }

    /** @param {Key} key */
    #revokeButton(key) {
        return formButton({
            label: "Revoke",
            title: `Revoke the key that ends in ${key.ending}?`,
            content: html`<p>Whatever uses it stops working at once.${key.name ? "" : " If it is the account's first key, that includes the earshot command."}</p>`,
            confirm: "Revoke the key",
            dangerous: true,
            work: async () => {
                await remove(`keys/${key.id}`);
                this.issued = this.issued?.id === key.id ? undefined : this.issued;
                await this.#keys.refresh();
            },
        });
    }
}

customElements.define("key-settings", KeySettings);
