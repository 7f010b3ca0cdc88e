import { html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { Action } from "../core/action.js";
import { Component } from "../core/component.js";
import { go, here, param } from "../core/router.js";
import { checkbox } from "../parts/fields.js";
import { filtersInAddress, filtersParam } from "./address.js";

/** @typedef {import("./kinds.js").Kind} Kind */
/** @typedef {import("./kinds.js").Input} Input */
/** @typedef {{ id: number, kind: Kind, values: import("./kinds.js").Values }} Row */

const MAX_FILTERS = 10;

let lastId = 0;

/** @type {(kind: Kind, filter: import("../core/types.js").Filter) => Row} */
function rowOf(kind, filter) {
    const read = kind.read(filter);
    return { id: ++lastId, kind, values: Object.fromEntries(kind.inputs.map(({ name }) => [name, [read[name] ?? []].flat().map(String)])) };
}

/** @param {Row} row */
function inWords({ kind, values }) {
    const parts = kind.inputs.filter(({ name }) => values[name].length).map(({ name, label, type, choices }) => {
        const shown = values[name].map((value) => choices?.find(([each]) => each === value)?.[1] ?? value).join(" or ");
        return type === "date" ? `${label} ${shown}` : shown;
    });
    return `${kind.label}: ${parts.join(" ")}`;
}

/** @type {(row: Row, input: Input) => unknown} */
function control(row, { name, label, type, choices = [] }) {
    const id = `${row.id}-${name}`;
    const values = row.values[name];
    if (type === "several") {
        return html`<div class="checks" role="group" aria-label=${label}>${choices.map(([value, text]) => checkbox(id, value, text, values.includes(value)))}</div>`;
    }
    if (type === "date") {
        return html`<label class="date">${label}<input name=${id} type="date" value=${values[0] ?? ""}></label>`;
    }
    return type === "one"
        ? html`<select name=${id} aria-label=${label}>${choices.map(([value, text]) => html`<option value=${value} ?selected=${values.includes(value)}>${text}</option>`)}</select>`
        : html`<input name=${id} type=${type} step="any" aria-label=${label} placeholder=${label} value=${values[0] ?? ""} required>`;
}

/** Shows and edits the `filters` in the address. */
class FilterBuilder extends Component {
    static properties = { kinds: { attribute: false }, draft: { state: true } };

    #apply = new Action(this);

    constructor() {
        super();
        /** @type {Kind[]} */
        this.kinds = [];
        /** @type {Row[][] | undefined} The groups, while they are being edited. */
        this.draft = undefined;
    }

    render() {
        return this.draft ? this.#editor(this.draft) : this.#summary();
    }

    #applied() {
        return filtersInAddress().map((group) => group.flatMap((filter) => this.kinds.filter((kind) => kind.type === filter.type).map((kind) => rowOf(kind, filter))));
    }

    #summary() {
        const groups = this.#applied();
        const hasFilters = param("filters") !== "";
        return html`<div class="chips">
            ${groups.map((rows, at) => html`${at ? html`<span class="quiet">or</span>` : nothing}${rows.map((row) => html`<bdi class="chip">${inWords(row)}</bdi>`)}`)}
            <button class="small" @click=${() => this.#edit(groups.length ? groups : [[]])}>${hasFilters ? "Edit filters" : "Add filters"}</button>
            ${hasFilters ? html`<a href=${here({ filters: "" })}>Clear filters</a>` : nothing}
        </div>`;
    }

    /** @param {Row[][]} groups */
    #editor(groups) {
        const isFull = groups.flat().length >= MAX_FILTERS;
        return html`<form class="card stack" aria-label="Filters" @submit=${this.#apply.onSubmit(async (fields) => this.#save(groups, fields))}>
            ${groups.map((rows, at) => html`<fieldset class="stack">
                <legend>${at ? "Or all of these" : "All of these"}</legend>
                ${repeat(rows, (row) => row.id, (row) => this.#row(groups, row))}
                <div class="chips" role="group" aria-label="Add a filter">
                    <span class="quiet">${isFull ? `${MAX_FILTERS} filters is the most` : "Add"}</span>
                    ${isFull ? nothing : this.kinds.map((kind) => html`<button type="button" class="small" @click=${() => this.#add(groups, rows, kind)}>${kind.label}</button>`)}
                </div>
            </fieldset>`)}
            ${this.#apply.problem()}
            <div class="actions">
                <button class="primary">Apply</button>
                <button type="button" ?disabled=${isFull} @click=${() => this.#edit([...groups, []])}>Add an alternative</button>
                <button type="button" @click=${() => this.#edit(undefined)}>Cancel</button>
            </div>
        </form>`;
    }

    /** @type {(groups: Row[][], row: Row) => unknown} */
    #row(groups, row) {
        const without = () => this.#edit(groups.map((rows) => rows.filter((other) => other !== row)));
        return html`<div class="filter">
            <strong>${row.kind.label}</strong>
            <div class="controls">${row.kind.inputs.map((input) => control(row, input))}</div>
            <button type="button" class="plain" aria-label="Remove ${row.kind.label}" @click=${without}>✕</button>
        </div>`;
    }

    /** @type {(groups: Row[][], rows: Row[], kind: Kind) => Promise<void>} */
    async #add(groups, rows, kind) {
        const row = rowOf(kind, { type: kind.type });
        rows.push(row);
        this.draft = [...groups];
        await this.updateComplete;
        /** @type {HTMLElement | null} */ (this.querySelector(`[name^="${row.id}-"]`))?.focus();
    }

    /**
     * The control that had the focus goes away, so the focus moves to the one that takes its place.
     * @param {Row[][] | undefined} groups
     */
    async #edit(groups) {
        this.draft = groups;
        await this.updateComplete;
        [...this.querySelectorAll(".chips > button:first-of-type")].filter((each) => each instanceof HTMLElement).at(-1)?.focus();
    }

    /** @type {(groups: Row[][], fields: import("../core/action.js").Fields) => void} */
    #save(groups, fields) {
        const filters = groups.map((rows) => rows.map(({ id, kind }) => {
            const values = Object.fromEntries(kind.inputs.map(({ name }) => [name, fields.list(`${id}-${name}`).filter((value) => value !== "")]));
            if (Object.values(values).every((given) => !given.length)) {
                throw new Error(`Choose something for ${kind.label}, or remove that filter.`);
            }
            return { type: kind.type, ...kind.write(values) };
        }));
        go(here({ filters: filtersParam(filters) }));
        this.#edit(undefined);
    }
}

customElements.define("filter-builder", FilterBuilder);

/** @param {Kind[]} kinds */
export const filterBuilder = (kinds) => html`<filter-builder .kinds=${kinds}></filter-builder>`;
