import { html, nothing } from "lit";
import { marked } from "marked";
import { outside } from "./layout.js";

/** @typedef {import("marked").Token} Token */
/** @typedef {(address: string) => string | undefined} OwnLinks Gives the console's address for a link that is not to the web. */

/**
 * Builds elements from the parser's tokens, so no text is ever read as HTML. A picture becomes its description.
 * @type {(text: string, ownLinks: OwnLinks) => unknown}
 */
export const markdown = (text, ownLinks) => html`<div class="prose">${all(marked.lexer(text), ownLinks)}</div>`;

/** @type {(tokens: Token[] | undefined, ownLinks: OwnLinks) => unknown[]} */
const all = (tokens, ownLinks) => (tokens ?? []).map((token) => one(/** @type {import("marked").MarkedToken} */ (token), ownLinks));

/** @type {(token: import("marked").MarkedToken, ownLinks: OwnLinks) => unknown} */
function one(token, ownLinks) {
    const inner = "tokens" in token ? all(token.tokens, ownLinks) : [];
    switch (token.type) {
        case "heading":
            return token.depth <= 2 ? html`<h2>${inner}</h2>` : html`<h3>${inner}</h3>`;
        case "paragraph":
            return html`<p dir="auto">${inner}</p>`;
        case "blockquote":
            return html`<blockquote>${inner}</blockquote>`;
        case "list":
            return token.ordered ? html`<ol start=${token.start || 1}>${all(token.items, ownLinks)}</ol>` : html`<ul>${all(token.items, ownLinks)}</ul>`;
        case "list_item":
            return html`<li>${inner}</li>`;
        case "table":
            return tableOf(token, ownLinks);
        case "strong":
            return html`<strong>${inner}</strong>`;
        case "em":
            return html`<em>${inner}</em>`;
        case "del":
            return html`<del>${inner}</del>`;
        case "code":
            return html`<pre>${token.text}</pre>`;
        case "codespan":
            return html`<code>${token.text}</code>`;
        case "link": {
            const own = ownLinks(token.href);
            return own ? html`<a class="citation" href=${own}>${inner}</a>` : outside(token.href, inner);
        }
        case "br":
            return html`<br>`;
        case "hr":
            return html`<hr>`;
        default:
            return inner.length ? inner : "text" in token ? token.text : nothing;
    }
}

/** @type {(token: import("marked").Tokens.Table, ownLinks: OwnLinks) => unknown} */
const tableOf = (token, ownLinks) => html`<div class="table" tabindex="0" role="group" aria-label="Table">
    <table>
        <thead><tr>${token.header.map((cell) => html`<th scope="col">${all(cell.tokens, ownLinks)}</th>`)}</tr></thead>
        <tbody>${token.rows.map((row) => html`<tr>${row.map((cell) => html`<td>${all(cell.tokens, ownLinks)}</td>`)}</tr>`)}</tbody>
    </table>
</div>`;
