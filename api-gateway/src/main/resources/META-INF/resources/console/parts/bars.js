import { html, nothing } from "lit";
import { number, percent } from "../core/format.js";

/** @typedef {{ label: string, count: number, href?: string, tone?: string }} Bar */

/**
 * A ranking. Each bar is a link where it has somewhere to lead.
 * @param {Bar[]} rows
 * @param {number} [whole] of which each count is a share
 */
export function bars(rows, whole) {
    const longest = Math.max(...rows.map((row) => row.count));
    const inner = (/** @type {Bar} */ row) => html`<bdi class="bar-label">${row.label}</bdi>
        <span class="bar-value">${number(row.count)}${whole ? html` <span class="quiet">${percent(row.count / whole)}</span>` : nothing}</span>
        <span class="bar-track"><span class="bar-fill ${row.tone ?? ""}" .style=${`width: ${(100 * row.count) / longest}%`}></span></span>`;
    return html`<ul class="bars">
        ${rows.map((row) => html`<li>${row.href ? html`<a class="bar" href=${row.href}>${inner(row)}</a>` : html`<div class="bar">${inner(row)}</div>`}</li>`)}
    </ul>`;
}
