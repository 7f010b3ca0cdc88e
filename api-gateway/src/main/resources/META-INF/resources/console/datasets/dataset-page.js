import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { get } from "../core/api.js";
import { Component } from "../core/component.js";
import { postsChanged } from "../core/counts.js";
import { count, day, nameOf } from "../core/format.js";
import { Load } from "../core/load.js";
import { link } from "../core/router.js";
import "../mentions/mention-list.js";
import { overview } from "../overview/overview.js";
import { renameAndDelete } from "../parts/containers.js";
import { heading, tabs } from "../parts/layout.js";
import { empty } from "../parts/states.js";
import { analyseButton } from "../runs/analyses.js";
import "../runs/run-list.js";

/** @typedef {import("../core/types.js").Dataset} Dataset */

const TABS = [["", "Overview"], ["mentions", "Mentions"], ["runs", "Runs"]];

class DatasetPage extends Component {
    static properties = { datasetId: {}, tab: {}, runsStarted: { state: true } };

    /** @type {Load<Dataset>} */
    #dataset = new Load(this, (signal) => get(`datasets/${this.datasetId}`, signal), () => this.datasetId);

    constructor() {
        super();
        this.datasetId = "";
        this.tab = "";
        this.runsStarted = 0;
    }

    render() {
        return this.#dataset.render((dataset) => {
            const page = `datasets/${dataset.id}`;
            return html`${heading(nameOf(dataset), `${count(dataset.mentions_count, "post")} · created ${day(dataset.created_at)}`, this.#actions(dataset))}
                ${tabs("Dataset", TABS.map(([tab, label]) => ({ label, href: link(tab ? `${page}/${tab}` : page), current: tab === this.tab })))}
                <run-list .route=${page} .showsAll=${this.tab === "runs"} .started=${this.runsStarted}
                    @runs-idle=${() => this.#recount(dataset)} @run-ended=${() => this.#dataset.refresh().then(postsChanged)}></run-list>
                ${keyed(dataset.id, this.#content(dataset))}`;
        });
    }

    /**
     * A run may have ended since the dataset was read.
     * @param {Dataset} before
     */
    async #recount(before) {
        await this.#dataset.refresh();
        if (this.#dataset.value?.mentions_count !== before.mentions_count) {
            postsChanged();
        }
    }

    /** @param {Dataset} dataset */
    #actions(dataset) {
        const details = { loses: "Its posts go with it, unless another dataset has them.", home: "", onRenamed: () => this.#dataset.refresh() };
        return html`<a class="button primary" href=${link("new", { dataset: dataset.id })}>Add posts</a>
            <a class="button" href=${link("assistant", { dataset: dataset.id })}>Ask</a>
            <a class="button" href=${link("audiences", { dataset: dataset.id })}>Profile the people</a>
            <a class="button" href=${link("compare", { a: dataset.id })}>Compare</a>
            ${this.tab === "runs" ? analyseButton(dataset.id, () => this.runsStarted++) : nothing}
            ${renameAndDelete(`datasets/${dataset.id}`, dataset, details)}`;
    }

    /** @param {Dataset} dataset */
    #content(dataset) {
        if (this.tab === "runs") {
            return nothing;
        }
        if (dataset.mentions_count === 0) {
            return empty("No posts yet", html`They appear here when a run has ended. You can also <a href=${link("new", { dataset: dataset.id })}>add posts</a>.`);
        }
        return this.tab === "mentions" ? html`<mention-list .datasetId=${dataset.id} .name=${nameOf(dataset)}></mention-list>` : overview(dataset.id);
    }
}

customElements.define("dataset-page", DatasetPage);
