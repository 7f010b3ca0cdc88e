import { html } from "lit";
import { listed, sourceName } from "../core/format.js";
import { checkbox } from "../parts/fields.js";

/** @typedef {import("../core/types.js").Source} Source */

/** Those that search by words without any set-up. */
const CHOSEN_AT_FIRST = ["reddit", "youtube", "hackernews", "lemmy"];

/** @type {Record<string, string>} */
const THROUGH = { archive: "Searches the posts that you imported", apify: "Ready, through Apify, which charges for it", sample: "Invented posts on coffee, for trying things out" };

/** @param {Source} source */
const providerOf = (source) => source.providers.find((provider) => provider.configured);

/** @param {Source} source */
export const isReady = (source) => providerOf(source) !== undefined;

/** @param {Source} source */
export function stateOf(source) {
    const provider = providerOf(source);
    if (provider) {
        return [THROUGH[provider.name] ?? "Ready", provider.note].filter(Boolean).join(". ");
    }
    return `Needs ${source.providers.map(({ needs }) => listed(needs)).join(", or ").replace(`imported ${source.source} posts`, "imported posts")}`;
}

/**
 * Its fields are named `sources`.
 * @param {Source[]} sources
 */
export function sourceChoices(sources) {
    const choice = (/** @type {Source} */ source) => {
        const isFree = providerOf(source)?.name === source.source;
        const label = html`${sourceName(source.source)}<small>${stateOf(source)}</small>`;
        return checkbox("sources", source.source, label, isFree && CHOSEN_AT_FIRST.includes(source.source), !isReady(source));
    };
    return html`<fieldset>
        <legend>Sources</legend>
        <div class="checks sources">${[...sources.filter(isReady), ...sources.filter((source) => !isReady(source))].map(choice)}</div>
        <small>Whoever runs Earshot can set up the others.</small>
    </fieldset>`;
}
