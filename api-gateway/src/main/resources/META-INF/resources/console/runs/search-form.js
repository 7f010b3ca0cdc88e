import { html, nothing } from "lit";
import { Action, valueOf } from "../core/action.js";
import { get, post } from "../core/api.js";
import { Component } from "../core/component.js";
import { sourceName } from "../core/format.js";
import { Load } from "../core/load.js";
import { param } from "../core/router.js";
import { checkbox, field, submit } from "../parts/fields.js";
import { analysisChoices } from "./analyses.js";
import { cost } from "./cost.js";
import { inDataset } from "./in-dataset.js";
import { isReady, sourceChoices } from "./sources.js";

/** @typedef {import("../core/types.js").Source} Source */
/** @typedef {import("../core/action.js").Fields} Fields */

/** @param {Source[]} sources */
const byTopic = (sources) => html`
    ${field("Topic", html`<input name="topic" required maxlength="5000" autofocus value=${param("topic")}>`, "A few words, as people would write them.")}
    ${sourceChoices(sources)}`;

/** @param {Source[]} sources */
const byAddress = (sources) => html`
    ${field("Source", html`<select name="source">${sources.filter(({ source }) => source !== "sample" && source !== "other").map((each) => html`
        <option value=${each.source} ?disabled=${!isReady(each)}>${sourceName(each.source)}${isReady(each) ? "" : " (not set up)"}</option>`)}</select>`)}
    ${field("Addresses", html`<textarea name="addresses" required rows="4" spellcheck="false"></textarea>`, "Of posts, profiles, communities or feeds. One on each line.")}`;

/** @param {Fields} fields */
function queryOf(fields) {
    if (fields.has("addresses")) {
        const urls = fields.text("addresses").split(/\s+/).filter(Boolean);
        return { type: "url", source_urls: urls.map((url) => ({ source: fields.text("source"), url })) };
    }
    if (!fields.has("sources")) {
        throw new Error("Choose at least one source.");
    }
    return { type: "prompt", sources: fields.list("sources"), search_query: fields.text("topic") };
}

/** @param {Fields} fields */
const runOf = (fields) => ({
    search_query: queryOf(fields),
    count: Number(fields.text("count")),
    num_comments_per_post: Number(fields.text("comments")),
    date_range: fields.text("from") || fields.text("to") ? { from: fields.text("from") || null, to: fields.text("to") || null } : null,
    language: fields.text("language").trim() || null,
    content_analysis_actions: fields.list("analyses"),
    enable_visual_recognition: fields.has("pictures"),
    enable_transcribing: fields.has("speech"),
});

/** Starts a search, for a topic or at some addresses. */
class SearchForm extends Component {
    static properties = { datasetId: {}, byAddress: {}, posts: { state: true } };

    /** @type {Load<[Source[], import("../core/types.js").Me]>} */
    #facts = new Load(this, (signal) => Promise.all([get("sources", signal), get("me", signal)]));
    #start = new Action(this);

    constructor() {
        super();
        this.datasetId = "";
        this.byAddress = false;
        this.posts = 200;
    }

    render() {
        return this.#facts.render(([sources, me]) => html`<form class="card stack roomy" @submit=${this.#start.onSubmit((fields) => this.#submit(fields))}>
            ${this.byAddress ? byAddress(sources) : byTopic(sources)}
            <div class="row">
                ${field("Posts", html`<input name="count" type="number" min="20" max="500" required value="200"
                    @input=${(/** @type {Event} */ event) => (this.posts = Number(valueOf(event)))}>`, "20 to 500, over all sources.")}
                ${field("From", html`<input name="from" type="date">`, "Optional. Days in UTC.")}
                ${field("To", html`<input name="to" type="date">`)}
            </div>
            ${analysisChoices()}
            <details>
                <summary>More options</summary>
                <div class="stack">
                    <div class="row">
                        ${field("Comments for each post", html`<input name="comments" type="number" min="0" max="100" required value="10">`)}
                        ${field("Language", html`<input name="language" maxlength="20" placeholder="any">`, "A code, such as en or de.")}
                        ${this.datasetId ? nothing : field("Name of the dataset", html`<input name="name" maxlength="255" placeholder="the topic">`)}
                    </div>
                    ${checkbox("pictures", "on", "Read what is in pictures")}${checkbox("speech", "on", "Transcribe videos")}
                </div>
            </details>
            ${cost(this.posts, "1 for each post that is stored", me)}${this.#start.problem()}
            <div class="actions">${submit("Start collecting", this.#start)}</div>
        </form>`);
    }

    /** @param {Fields} fields */
    async #submit(fields) {
        const run = runOf(fields);
        const name = fields.text("name") || fields.text("topic") || fields.text("addresses").trim().split(/\s/)[0];
        await inDataset(this.datasetId, name, (id) => post(`datasets/${id}/runs`, run));
    }
}

customElements.define("search-form", SearchForm);
