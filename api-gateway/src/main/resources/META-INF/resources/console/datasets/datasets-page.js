import { html, nothing } from "lit";
import { pageOf } from "../core/api.js";
import { Component } from "../core/component.js";
import { day, nameOf, number } from "../core/format.js";
import { Pages } from "../core/pages.js";
import { link } from "../core/router.js";
import { heading, table } from "../parts/layout.js";
import "./first-steps.js";

class DatasetsPage extends Component {
    /** @type {Pages<import("../core/types.js").Dataset>} */
    #datasets = new Pages(this, (cursor, signal) => pageOf("datasets", 50, cursor, signal));

    render() {
        const found = this.#datasets.value?.data.length;
        if (found === 0) {
            return html`${heading("Welcome to Earshot", "Find out what people say about a topic, and who they are. Start in one of three ways.")}<first-steps></first-steps>`;
        }
        const actions = html`${found && found > 1 ? html`<a class="button" href=${link("compare")}>Compare two</a>` : nothing}
            <a class="button primary" href=${link("new")}>Collect posts</a>`;
        return html`${heading("Datasets", "Each holds the posts on a topic.", actions)}
            ${this.#datasets.rows((datasets) => html`<div class="card flush">${table("Datasets", ["Name", "Posts#", "Created", "Last changed"], datasets.map((dataset) => [
                html`<a href=${link(`datasets/${dataset.id}`)}><bdi>${nameOf(dataset)}</bdi></a>`,
                number(dataset.mentions_count),
                day(dataset.created_at),
                day(dataset.updated_at),
            ]))}</div>`, () => nothing)}`;
    }
}

customElements.define("datasets-page", DatasetsPage);
