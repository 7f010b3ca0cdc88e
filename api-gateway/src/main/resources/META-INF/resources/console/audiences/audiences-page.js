import { html } from "lit";
import { Action, valueOf } from "../core/action.js";
import { all, get, pageOf, post } from "../core/api.js";
import { Component } from "../core/component.js";
import { day, nameOf, number } from "../core/format.js";
import { Load } from "../core/load.js";
import { Pages } from "../core/pages.js";
import { go, link, param } from "../core/router.js";
import { field, submit } from "../parts/fields.js";
import { card, heading, table } from "../parts/layout.js";
import { empty } from "../parts/states.js";
import { cost } from "../runs/cost.js";
import { inNewContainer } from "../runs/in-dataset.js";

/** @typedef {import("../core/types.js").Dataset} Dataset */

const CREDITS_A_PROFILE = 3;

class AudiencesPage extends Component {
    static properties = { people: { state: true } };

    /** @type {Pages<import("../core/types.js").Audience>} */
    #audiences = new Pages(this, (cursor, signal) => pageOf("audience_datasets", 50, cursor, signal));

    /** @type {Load<[Dataset[], import("../core/types.js").Me]>} */
    #facts = new Load(this, (signal) => Promise.all([all("datasets", signal), get("me", signal)]));
    #start = new Action(this);

    constructor() {
        super();
        this.people = 100;
    }

    render() {
        const list = this.#audiences.rows(
            (audiences) => html`<div class="card flush">${table("Audiences", ["Name", "People#", "Created"], audiences.map((audience) => [
                html`<a href=${link(`audiences/${audience.id}`)}><bdi>${nameOf(audience)}</bdi></a>`,
                number(audience.profile_count),
                day(audience.created_at),
            ]))}</div>`,
            () => empty("No audiences yet", "Profile the people of a dataset to make one."),
        );
        return html`${heading("Audiences", "Who wrote and commented on your posts.")}
            <div class="stack">
                ${card("Profile the people of a dataset", this.#facts.render(([datasets, me]) => this.#form(datasets.filter((dataset) => dataset.mentions_count), me)))}
                ${list}
            </div>`;
    }

    /** @type {(datasets: Dataset[], me: import("../core/types.js").Me) => unknown} */
    #form(datasets, me) {
        if (!datasets.length) {
            return html`<p>That takes a dataset with posts. <a href=${link("new")}>Collect some first</a>.</p>`;
        }
        const start = this.#start.onSubmit(async (fields) => {
            const source = datasets.find(({ id }) => id === fields.text("dataset")) ?? datasets[0];
            const run = { source_dataset_id: source.id, total_profile_count: this.people };
            const id = await inNewContainer("audience_datasets", `People of ${nameOf(source)}`, (made) => post(`audience_datasets/${made}/runs`, run));
            go(link(`audiences/${id}`));
        });
        return html`<form class="stack" @submit=${start}>
            <div class="row">
                ${field("Dataset", html`<select name="dataset">
                    ${datasets.map((dataset) => html`<option value=${dataset.id} ?selected=${dataset.id === param("dataset")}>${nameOf(dataset)}</option>`)}
                </select>`)}
                ${field("People", html`<input type="number" min="1" max="2000" required value="100"
                    @input=${(/** @type {Event} */ event) => (this.people = Number(valueOf(event)))}>`, "Up to 2,000, from the newest posts.")}
            </div>
            ${cost(CREDITS_A_PROFILE * this.people, `${CREDITS_A_PROFILE} for each profile`, me)}${this.#start.problem()}
            <div class="actions">${submit("Start profiling", this.#start)}</div>
        </form>`;
    }
}

customElements.define("audiences-page", AudiencesPage);
