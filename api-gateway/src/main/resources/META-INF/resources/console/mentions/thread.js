import { html, nothing } from "lit";
import { count, day } from "../core/format.js";

/** @typedef {import("../core/types.js").Comment} Comment */

const DEEPEST_INDENT = 4;

/**
 * Each comment after the one that it answers. One whose parent was not collected stands at the top level.
 * @param {Comment[]} comments
 * @returns {Map<Comment, number>} with their depths
 */
function inReadingOrder(comments) {
    const ordered = new Map();
    /** @type {(comment: Comment, depth: number) => void} */
    const visit = (comment, depth) => {
        if (!ordered.has(comment)) {
            ordered.set(comment, depth);
            comments.filter((reply) => reply.parent_id === comment.id).forEach((reply) => visit(reply, depth + 1));
        }
    };
    const ids = new Set(comments.map(({ id }) => id));
    // All are visited after the roots, since a file's comments can answer each other in a circle.
    [...comments.filter(({ parent_id }) => !parent_id || !ids.has(parent_id)), ...comments].forEach((comment) => visit(comment, 0));
    return ordered;
}

/** @param {import("../core/types.js").Mention} post */
export function thread({ comments, num_comments }) {
    if (!comments?.length) {
        return html`<p class="quiet">None were collected.</p>`;
    }
    return html`${num_comments && num_comments > comments.length ? html`<p class="quiet">${comments.length} of its ${count(num_comments, "comment")}.</p>` : nothing}
        <ul class="thread">${[...inReadingOrder(comments)].map(([comment, depth]) => html`<li .style=${`--depth: ${Math.min(depth, DEEPEST_INDENT)}`}>
            <p class="meta">
                <bdi>${comment.author.title ?? "Unknown"}</bdi><span>${count(comment.num_likes, "like")}</span>
                ${comment.created_at === null ? nothing : html`<span>${day(comment.created_at)}</span>`}
            </p>
            <p class="verbatim" dir="auto">${comment.text}</p>
        </li>`)}</ul>`;
}
