import { html, nothing } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";

/**
 * The top of a page. Its heading is also the window's title.
 * @param {string} title
 * @param {unknown} [lead]
 * @param {unknown} [actions]
 */
export function heading(title, lead, actions) {
    document.title = `${title} · Earshot`;
    return html`<header class="page-head">
        <div><h1><bdi>${title}</bdi></h1>${lead ? html`<p class="quiet">${lead}</p>` : nothing}</div>
        <div class="actions">${actions}</div>
    </header>`;
}

/** @type {(title: string, content: unknown, kind?: string) => unknown} */
export const card = (title, content, kind = "") => html`<section class="card ${kind}"><h2>${title}</h2>${content}</section>`;

/** @type {(label: string, entries: { label: string, href: string, current: boolean }[]) => unknown} */
export const tabs = (label, entries) => html`<nav class="tabs" aria-label=${label}>
    ${entries.map((tab) => html`<a href=${tab.href} aria-current=${ifDefined(tab.current ? "page" : undefined)}>${tab.label}</a>`)}
</nav>`;

/**
 * It scrolls sideways on a narrow screen, by keyboard too. A column whose name ends in # holds numbers.
 * @type {(label: string, columns: string[], rows: unknown[][]) => unknown}
 */
export function table(label, columns, rows) {
    const kinds = columns.map((column) => (column.endsWith("#") ? "number" : ""));
    const head = (/** @type {string} */ column) => column.replace(/#$/, "") || html`<span class="unseen">Actions</span>`;
    return html`<div class="table" tabindex="0" role="group" aria-label=${label}>
        <table>
            <thead><tr>${columns.map((column, at) => html`<th scope="col" class=${kinds[at]}>${head(column)}</th>`)}</tr></thead>
            <tbody>${rows.map((row) => html`<tr>${row.map((cell, at) => html`<td class=${kinds[at]}>${cell}</td>`)}</tr>`)}</tbody>
        </table>
    </div>`;
}

/**
 * Names with their values. Those without one are left out.
 * @param {[string, unknown][]} pairs
 */
export const facts = (pairs) => html`<dl class="facts">
    ${pairs.filter(([, value]) => value || value === 0).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}
</dl>`;

/** @param {string[] | null | undefined} texts */
export const tags = (texts) => (texts?.length ? html`<span class="tags">${texts.map((text) => html`<bdi class="tag">${text}</bdi>`)}</span>` : undefined);

/**
 * @param {string | null | undefined} address as somebody else wrote it
 * @returns {URL | undefined} only a web address, so never a script's
 */
export function webAddress(address) {
    const url = address && URL.canParse(address) ? new URL(address) : undefined;
    return url && ["https:", "http:"].includes(url.protocol) ? url : undefined;
}

/**
 * A link to another site. With any other kind of address, there is only the label.
 * @type {(address: string | null | undefined, label: unknown) => unknown}
 */
export function outside(address, label) {
    const url = webAddress(address);
    return url ? html`<a href=${url.href} target="_blank" rel="noopener noreferrer" title=${url.host}>${label}</a>` : label;
}
