import { html, nothing } from "lit";
import { ApiError } from "../core/api.js";
import { link } from "../core/router.js";

export const loading = () => html`<div class="loading" role="status"><span class="unseen">Loading</span></div>`;

/**
 * @param {string} title what there is none of
 * @param {unknown} advice what to do about it
 */
export const empty = (title, advice) => html`<div class="empty"><strong>${title}</strong><div>${advice}</div></div>`;

/**
 * @param {Error} error
 * @param {() => unknown} retry
 */
export function failure(error, retry) {
    const status = error instanceof ApiError ? error.status : 0;
    const remedy = status === 404
        ? html`It may have been deleted. <a href=${link("")}>Go to your datasets</a>`
        : status === 422 || status === 403 ? nothing : html`<button @click=${retry}>Try again</button>`;
    return html`<div class="empty failed" role="alert"><strong>${error.message}</strong><div>${remedy}</div></div>`;
}
