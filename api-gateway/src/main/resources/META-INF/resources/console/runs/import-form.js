import { html, nothing } from "lit";
import { Action } from "../core/action.js";
import { upload } from "../core/api.js";
import { Component } from "../core/component.js";
import { TIME_ZONE, number } from "../core/format.js";
import { checkbox, field, submit } from "../parts/fields.js";
import { modal } from "../parts/modal.js";
import { analysisChoices } from "./analyses.js";
import { fileDrop, takeHandedOver } from "./file-drop.js";
import { inDataset } from "./in-dataset.js";

const MOST_BYTES = 2 ** 31;

/** @param {number} bytes */
const size = (bytes) => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${number(Math.round(bytes / 1e5) / 10)} MB`);

/** @param {Event} leaving */
const askFirst = (leaving) => leaving.preventDefault();

/** Uploads files, and starts their import. */
class ImportForm extends Component {
    static properties = { datasetId: {}, files: { state: true }, sent: { state: true } };

    #start = new Action(this);
    #sending = new AbortController();

    constructor() {
        super();
        this.datasetId = "";
        this.files = takeHandedOver();
        this.sent = 0;
    }

    disconnectedCallback() {
        super.disconnectedCallback();
        this.#sending.abort();
    }

    render() {
        return html`<form class="card stack roomy" @submit=${this.#start.onSubmit((fields) => this.#submit(fields))}>
            ${fileDrop((files) => (this.files = [...this.files, ...files]))}
            ${this.files.map((file) => html`<div class="toolbar">
                <bdi class="grow">${file.name}</bdi><span class="quiet">${size(file.size)}</span>
                <button type="button" class="plain" aria-label="Remove ${file.name}" @click=${() => (this.files = this.files.filter((other) => other !== file))}>✕</button>
            </div>`)}
            ${this.datasetId ? nothing : field("Name of the dataset", html`<input name="name" maxlength="255" placeholder=${this.#usualName()}>`)}
            ${analysisChoices()}
            <details>
                <summary>More options</summary>
                <div class="stack">
                    ${field("Columns", html`<input name="columns" spellcheck="false" placeholder="text:Body,created_at:Posted">`, "Only if a table's columns are not recognised.")}
                    <div class="row">
                        ${field("Dates such as 03/04/2026", html`<select name="date_order">
                            <option value="">Work it out</option><option value="dmy">Day first</option><option value="mdy">Month first</option>
                        </select>`)}
                        ${field("Time zone", html`<input name="time_zone" spellcheck="false" value=${TIME_ZONE}>`, "For times that name none.")}
                    </div>
                    ${checkbox("embed", "on", "Make the posts searchable by meaning, which is slower", true)}
                </div>
            </details>
            <p class="cost"><strong>Imports are free.</strong> Up to 2 GiB at once.</p>
            ${this.#start.problem()}
            <div class="actions">${submit("Import", this.#start)}</div>
        </form>
        ${this.#start.busy ? modal("Uploading", html`<div class="stack">
            <progress aria-label="Upload" .value=${this.sent}></progress><p>Stay on this page until it is sent. Closing this stops it.</p>
        </div>`, () => this.#sending.abort()) : nothing}`;
    }

    #usualName() {
        return this.files[0]?.name.replace(/(\.\w{1,7}){1,2}$/, "") ?? "";
    }

    /** @param {import("../core/action.js").Fields} fields */
    async #submit(fields) {
        if (!this.files.length) {
            throw new Error("Choose a file first.");
        }
        if (this.files.reduce((bytes, file) => bytes + file.size, 0) > MOST_BYTES) {
            throw new Error("That is over 2 GiB. Compress it, or import it in parts.");
        }
        const query = new URLSearchParams({ content_analysis_actions: fields.list("analyses").join(","), embed: String(fields.has("embed")) });
        ["columns", "date_order", "time_zone"].filter((name) => fields.text(name)).forEach((name) => query.set(name, fields.text(name)));
        this.#sending = new AbortController();
        const send = (/** @type {string} */ id) => upload(`datasets/${id}/imports?${query}`, this.files, (share) => (this.sent = share), this.#sending.signal);
        this.sent = 0;
        addEventListener("beforeunload", askFirst);
        await inDataset(this.datasetId, fields.text("name") || this.#usualName(), send).finally(() => removeEventListener("beforeunload", askFirst));
    }
}

customElements.define("import-form", ImportForm);
