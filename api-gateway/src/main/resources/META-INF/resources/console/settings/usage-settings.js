import { html } from "lit";
import { get, pageOf } from "../core/api.js";
import { Component } from "../core/component.js";
import { count, moment, number } from "../core/format.js";
import { Load } from "../core/load.js";
import { Pages } from "../core/pages.js";
import { card, table } from "../parts/layout.js";
import { freeCredits } from "../runs/cost.js";

/** @typedef {{ kind: string, quantity: number, credits: number, created_at: string }} Charge */

/** @param {Charge} charge */
function inWords({ kind, quantity }) {
    if (kind === "assistant_turn") {
        return "An answer of the assistant";
    }
    return kind === "audience" ? count(quantity, "profile") : `${kind === "search" ? "Collecting" : "Analysing with the LLM, among"} ${count(quantity, "post")}`;
}

class UsageSettings extends Component {
    /** @type {Load<import("../core/types.js").Me>} */
    #me = new Load(this, (signal) => get("me", signal));

    /** @type {Pages<Charge>} */
    #charges = new Pages(this, (cursor, signal) => pageOf("me/usage_history", 25, cursor, signal));

    render() {
        const credits = this.#me.render((me) => {
            const free = freeCredits(me);
            const figures = { Left: free === null ? "No limit" : number(free), Used: number(me.usage.credits_used), "Held for runs": number(me.usage.credits_held) };
            return html`<div class="figures">${Object.entries(figures).map(([label, value]) => html`<div class="figure"><strong>${value}</strong><span>${label}</span></div>`)}</div>`;
        });
        const charges = this.#charges.rows(
            (rows) => table("Charges", ["When", "For", "Credits#"], rows.map((charge) => [moment(charge.created_at), inWords(charge), number(charge.credits)])),
            () => html`<p class="quiet">None yet. A collected post costs 1 credit and a profile 3. Imports and reading are free.</p>`,
        );
        return html`<div class="stack">${card("Credits", credits)}${card("Charges", charges)}</div>`;
    }
}

customElements.define("usage-settings", UsageSettings);
