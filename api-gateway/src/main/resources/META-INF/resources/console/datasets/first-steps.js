import { html } from "lit";
import { Action } from "../core/action.js";
import { post } from "../core/api.js";
import { Component } from "../core/component.js";
import { go, link } from "../core/router.js";
import { field, submit } from "../parts/fields.js";
import { card } from "../parts/layout.js";
import { ALL_ANALYSES } from "../runs/analyses.js";
import { fileDrop, handOver } from "../runs/file-drop.js";
import { inDataset } from "../runs/in-dataset.js";

const SAMPLE = { search_query: { type: "prompt", sources: ["sample"], search_query: "cold brew" }, count: 100, content_analysis_actions: ALL_ANALYSES };

/** What an empty account is offered. */
class FirstSteps extends Component {
    #topic = new Action(this);
    #sample = new Action(this);

    render() {
        const withTopic = this.#topic.onSubmit(async (fields) => go(link("new", { topic: fields.text("topic") })));
        const withSample = this.#sample.onSubmit(() => inDataset("", "Cold brew (sample)", (id) => post(`datasets/${id}/runs`, SAMPLE)));
        const withFiles = (/** @type {File[]} */ files) => {
            handOver(files);
            go(link("new", { from: "file" }));
        };
        return html`<div class="grid thirds">
            ${card("Name a topic", html`<form class="stack" @submit=${withTopic}>
                <p>A brand, a product or a problem. You choose the sources next.</p>
                ${field("Topic", html`<input name="topic" required maxlength="255" placeholder="such as standing desks">`)}
                ${submit("Continue", this.#topic)}
            </form>`)}
            ${card("Drop a file", html`<div class="stack">
                <p>A spreadsheet of reviews or answers, or an export from a platform or a scraper.</p>
                ${fileDrop(withFiles)}
            </div>`)}
            ${card("Try the sample", html`<form class="stack" @submit=${withSample}>
                <p>Invented posts on cold brew, to look around with. They need no key and no network, and cost up to 100 credits.</p>
                ${this.#sample.problem()}${submit("Load the sample", this.#sample, "")}
            </form>`)}
        </div>`;
    }
}

customElements.define("first-steps", FirstSteps);
