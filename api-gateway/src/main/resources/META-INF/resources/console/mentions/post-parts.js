import { html, nothing } from "lit";
import { compact, day, likeliest, sourceName, words } from "../core/format.js";
import { here } from "../core/router.js";
import { outside } from "../parts/layout.js";

/** @typedef {import("../core/types.js").Mention} Mention */

/**
 * Opens a post over whichever page is shown.
 * @param {import("../core/types.js").PostRef} post
 * @param {string[]} previews where to look for it when no dataset has it
 */
export const postLink = ({ source, id }, previews = []) => here({ post: `${source}:${id}`, previews: previews.join(",") });

/** @param {Mention} post */
export const byline = ({ source, author, created_at }) => html`<p class="meta">
    <span>${sourceName(source)}</span>
    ${author.title ? html`<bdi>${outside(author.title_url, author.title)}</bdi>` : nothing}
    ${author.headline ? html`<bdi class="headline">${author.headline}</bdi>` : nothing}
    ${created_at === null ? nothing : html`<span>${day(created_at)}</span>`}
</p>`;

/**
 * A count that the platform hides is left out, and so are views that are only estimated.
 * @param {Mention} post
 */
export function figures(post) {
    const sentiment = likeliest(post.sentiment);
    const emotion = likeliest(post.emotions);
    const counts = [
        { noun: "like", value: post.unknown_counts?.includes("num_likes") ? null : post.num_likes },
        { noun: "comment", value: post.unknown_counts?.includes("num_comments") ? null : post.num_comments },
        { noun: "view", value: post.are_views_estimated ? null : post.num_views },
    ];
    return html`<p class="meta">
        ${sentiment ? html`<span class="toned ${sentiment}">${words(sentiment)}</span>` : nothing}
        ${emotion && emotion !== "neutral" ? html`<span>${words(emotion)}</span>` : nothing}
        ${counts.map(({ noun, value }) => (typeof value === "number" ? html`<span>${compact(value)} ${noun}${value === 1 ? "" : "s"}</span>` : nothing))}
    </p>`;
}

/** @param {Mention} post */
export const postCard = (post) => html`<li class="card post">
    ${byline(post)}
    <h2 class=${post.title ? "" : "untitled"}><a class="clamped" dir="auto" href=${postLink(post)}>${post.title?.trim() || post.text.trim() || "A post without text"}</a></h2>
    ${post.title && post.text ? html`<p class="clamped" dir="auto">${post.text}</p>` : nothing}
    ${figures(post)}
</li>`;
