import { html } from "lit";
import { all } from "../core/api.js";
import { Component } from "../core/component.js";
import { nameOf } from "../core/format.js";
import { Load } from "../core/load.js";
import { go, here, link, param } from "../core/router.js";
import { PANELS, periodPicker } from "../overview/overview.js";
import { picker } from "../parts/fields.js";
import { heading } from "../parts/layout.js";
import { empty } from "../parts/states.js";

/** @typedef {import("../core/types.js").Dataset} Dataset */

/** The panels of two datasets' overviews, side by side. */
class ComparePage extends Component {
    /** @type {Load<Dataset[]>} */
    #datasets = new Load(this, (signal) => all("datasets", signal));

    render() {
        return html`${heading("Compare", "Each chart has its own scale, so go by the shares.", periodPicker())}${this.#datasets.render((datasets) => this.#both(datasets))}`;
    }

    /** @param {Dataset[]} datasets */
    #both(datasets) {
        if (datasets.length < 2) {
            return empty("It takes two datasets", html`<a href=${link("new")}>Collect posts</a> on another topic, such as a competitor.`);
        }
        const first = datasets.find(({ id }) => id === param("a")) ?? datasets[0];
        const second = datasets.find(({ id }) => id === param("b")) ?? datasets.filter((other) => other !== first)[0];
        const choices = datasets.map((dataset) => /** @type {[string, string]} */ ([dataset.id, nameOf(dataset)]));
        return html`<div class="versus pickers">
                ${picker("First dataset", choices, first.id, (a) => go(here({ a, b: second.id })))}
                ${picker("Second dataset", choices, second.id, (b) => go(here({ a: first.id, b })))}
            </div>
            <div class="stack">${PANELS.map((panel) => html`<section class="card">
                <h2>${panel.title}</h2>
                <div class="versus">${[first, second].map((dataset) => html`<div><h3><bdi>${nameOf(dataset)}</bdi></h3>${panel.render(dataset.id)}</div>`)}</div>
            </section>`)}</div>`;
    }
}

customElements.define("compare-page", ComparePage);
