import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { Fields } from "../core/action.js";
import { ApiError, call, get, post } from "../core/api.js";
import { Component } from "../core/component.js";
import { postsRevision } from "../core/counts.js";
import { count, number, sum } from "../core/format.js";
import { Load } from "../core/load.js";
import { Pages } from "../core/pages.js";
import { go, here, link, param, path } from "../core/router.js";
import { filtersInAddress } from "../filters/address.js";
import { filterBuilder } from "../filters/filter-builder.js";
import { MENTION_FILTERS } from "../filters/kinds.js";
import { exportButton } from "../parts/export.js";
import { picker } from "../parts/fields.js";
import { empty } from "../parts/states.js";
import { postCard } from "./post-parts.js";

/** @type {import("../parts/fields.js").Choices} */
const MODES = [["", "Words and meaning"], ["keyword", "Exact words"], ["semantic", "Meaning only"]];

/** @type {import("../parts/fields.js").Choices} */
const SORTS = [
    ["date", "Newest"],
    ["date.asc", "Oldest"],
    ["likes", "Most liked"],
    ["comments", "Most discussed"],
    ["views", "Most viewed"],
    ["engagement_rate", "Most engaging"],
    ["sentiment_score.asc", "Most negative"],
    ["sentiment_score", "Most positive"],
];

/** As many as the API takes. A theme's most typical posts come first. */
const MOST_POST_REFS = 1000;
const MOST_RANKED = 1000;

/**
 * @param {string} itemId which begins with its pattern's id
 * @returns {Promise<import("../core/types.js").Theme>}
 */
async function themeOf(itemId) {
    /** @type {import("../core/types.js").Pattern} */
    const pattern = await get(`patterns/${encodeURIComponent(itemId.replace(/_\d+$/, ""))}`);
    return pattern.items.find((item) => item.item_id === itemId) ?? Promise.reject(new ApiError(404, "Theme not found"));
}

/** Searches, filters and sorts posts. All of that is in the address, so a view can be shared. */
class MentionList extends Component {
    static properties = { datasetId: {}, name: {} };

    #theme = new Load(this, async () => (param("theme") ? themeOf(param("theme")) : null), () => param("theme"));

    /** @type {Pages<import("../core/types.js").Mention>} */
    #posts = new Pages(
        this,
        async (cursor, signal) => call("mentions", { body: { ...(await this.#body()), cursor, include_comments: false, max_text_length: 600 }, signal }),
        () => [this.#scopeKey(), param("sort")],
    );

    /** @type {Load<import("../core/types.js").Group[]>} */
    #sources = new Load(this, async (signal) => post("mentions/stats", { ...(await this.#body()), group_by: "source" }, signal), () => this.#scopeKey());

    constructor() {
        super();
        this.datasetId = "";
        this.name = "mentions";
    }

    render() {
        const theme = this.#theme.value;
        const sorts = param("q") ? /** @type {typeof SORTS} */ ([["relevance", "Most relevant"], ...SORTS]) : SORTS;
        return html`<div class="stack">
            <form class="search" role="search" @submit=${(/** @type {SubmitEvent} */ event) => this.#search(event)}>
                ${keyed(param("q"), html`<input type="search" name="q" maxlength="1000" aria-label="Search the posts" placeholder='Search: words, "a phrase", -not' value=${param("q")}>`)}
                ${picker("Search by", MODES, param("mode"), (mode) => go(here({ mode, q: this.querySelector("input")?.value.trim() })))}
                <button class="primary">Search</button>
            </form>
            ${theme ? html`<div class="chips">
                <bdi class="chip">Theme: ${theme.title}${theme.post_count > MOST_POST_REFS ? `, its ${count(MOST_POST_REFS, "most typical post")}` : ""}</bdi>
                <a href=${here({ theme: "" })}>Clear the theme</a>
            </div>` : nothing}
            ${filterBuilder(MENTION_FILTERS)}
            <div class="toolbar">
                <p class="grow" role="status">${this.#total()}</p>
                <div class="actions">
                    ${picker("Sort by", sorts, this.#sort(), (sort) => go(here({ sort })))}
                    ${exportButton("mentions", () => this.#exportBody(), this.name)}
                </div>
            </div>
            ${this.#posts.rows((posts) => html`<ul class="stack posts">${posts.map(postCard)}</ul>`, () => this.#none())}
        </div>`;
    }

    /** A ranking by meaning goes on past the posts that are counted, to weaker matches. */
    #total() {
        if (!this.#sources.value) {
            return nothing;
        }
        const total = sum(this.#sources.value.map((source) => source.count));
        if (this.#sort() === "relevance" && total > MOST_RANKED) {
            return `The ${number(MOST_RANKED)} most relevant of ${count(total, "post")}. Another order lists them all.`;
        }
        return this.#sort() === "relevance" && param("mode") !== "keyword" ? `${count(total, "close post")}, then the nearest others` : count(total, "post");
    }

    #none() {
        return param("q") || param("filters") || param("theme")
            ? empty("No post matches", html`Try other words or fewer filters, or <a href=${link(path())}>show all posts</a>.`)
            : empty("No posts yet", html`<a href=${link("new")}>Collect some</a> on a topic, or import a file.`);
    }

    /** @param {SubmitEvent} event */
    async #search(event) {
        event.preventDefault();
        const q = new Fields(/** @type {HTMLFormElement} */ (event.currentTarget)).text("q").trim();
        go(here({ q, sort: param("sort") === "relevance" ? "" : param("sort") }));
        await this.updateComplete;
        this.querySelector("input")?.focus();
    }

    #sort() {
        return SORTS.some(([sort]) => sort === param("sort")) ? param("sort") : param("q") ? "relevance" : "date";
    }

    #scopeKey() {
        return [this.datasetId, ...["q", "mode", "filters", "theme"].map(param), postsRevision()];
    }

    async #body() {
        const [sort, order] = this.#sort().split(".");
        const body = { dataset_ids: this.datasetId ? [this.datasetId] : [], q: param("q"), search_mode: param("mode") || null, filters: filtersInAddress(), sort, order };
        return param("theme") ? { ...body, post_refs: (await themeOf(param("theme"))).post_refs.slice(0, MOST_POST_REFS) } : body;
    }

    /** By relevance it would end after a thousand, and have the weak matches. */
    async #exportBody() {
        const body = await this.#body();
        return body.sort === "relevance" ? { ...body, sort: "date" } : body;
    }
}

customElements.define("mention-list", MentionList);
