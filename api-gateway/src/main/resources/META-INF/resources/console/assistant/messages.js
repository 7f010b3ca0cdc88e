import { html, nothing } from "lit";
import { BASE, link } from "../core/router.js";
import { postLink } from "../mentions/post-parts.js";
import { copyButton } from "../parts/copy-button.js";
import { markdown } from "../parts/markdown.js";

/** @type {Record<string, { label: string, page: string } | undefined>} */
const PAGES = { dataset: { label: "Open the dataset", page: "datasets" }, audience_dataset: { label: "Open the audience", page: "audiences" } };

/**
 * @param {string} address such as post:reddit:t3_abc
 * @returns {import("../core/types.js").PostRef | undefined}
 */
function citedBy(address) {
    const [, source, id] = /^post:([a-z]+):(.+)$/.exec(address) ?? [];
    try {
        return source ? { source, id: decodeURIComponent(id) } : undefined;
    } catch {
        return undefined;
    }
}

/**
 * For a report, where a citation must be a web address.
 * @param {string} text
 */
const withWebLinks = (text) => text.replace(/\]\((post:[^\s()]+)\)/g, (whole, address) => {
    const post = citedBy(address);
    return post ? `](${BASE.origin}${link("mentions", { post: `${post.source}:${post.id}` })})` : whole;
});

/**
 * The assistant takes a dataset's id, anywhere in a question, as its subject.
 * @type {(text: string, datasetId: string) => string}
 */
export const about = (text, datasetId) => `${text}\n(in ${datasetId})`;

/** @param {string} text of which what {@link about} added is shown as a link */
export function prompt(text) {
    const [, asked = text, datasetId] = /^(.*)\n\(in (ds_\w+)\)$/s.exec(text) ?? [];
    return html`<div class="prompt">
        <p class="verbatim" dir="auto">${asked}</p>${datasetId ? html`<small><a href=${link(`datasets/${datasetId}`)}>In this dataset</a></small>` : nothing}
    </div>`;
}

/** @type {(message: import("../core/types.js").Message, previews: string[]) => unknown} */
export function answer({ text, references }, previews) {
    const citation = (/** @type {string} */ address) => {
        const post = citedBy(address);
        return post && postLink(post, previews);
    };
    return html`<article class="card stack">
        ${markdown(text, citation)}
        <div class="actions">
            ${references.map(({ type, id }) => PAGES[type] && html`<a class="button small" href=${link(`${PAGES[type].page}/${id}`)}>${PAGES[type].label}</a>`)}
            ${copyButton(withWebLinks(text), "Copy as Markdown")}
        </div>
    </article>`;
}
