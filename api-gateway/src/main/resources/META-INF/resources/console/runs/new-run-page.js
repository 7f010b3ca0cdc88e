import { html } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { get } from "../core/api.js";
import { Component } from "../core/component.js";
import { nameOf } from "../core/format.js";
import { Load } from "../core/load.js";
import { here, param } from "../core/router.js";
import { heading, tabs } from "../parts/layout.js";
import "./import-form.js";
import "./search-form.js";

const WAYS = [["", "By topic"], ["addresses", "By address"], ["file", "From files"]];

class NewRunPage extends Component {
    /** @type {Load<import("../core/types.js").Dataset | null>} */
    #dataset = new Load(this, async (signal) => (param("dataset") ? get(`datasets/${encodeURIComponent(param("dataset"))}`, signal) : null), () => param("dataset"));

    render() {
        const way = WAYS.find(([each]) => each === param("from"))?.[0] ?? "";
        return this.#dataset.render((dataset) => html`<div class="narrow">
            ${heading(dataset ? `Add posts to ${nameOf(dataset)}` : "Collect posts")}
            ${tabs("Where from", WAYS.map(([from, label]) => ({ label, href: here({ from }), current: from === way })))}
            ${way === "file"
                ? html`<import-form .datasetId=${dataset?.id ?? ""}></import-form>`
                : keyed(way, html`<search-form .datasetId=${dataset?.id ?? ""} .byAddress=${way === "addresses"}></search-form>`)}
        </div>`);
    }
}

customElements.define("new-run-page", NewRunPage);
