import { html, nothing } from "lit";
import { call } from "../core/api.js";
import { Component } from "../core/component.js";
import { compact, sourceName } from "../core/format.js";
import { Pages } from "../core/pages.js";
import { go, here, param } from "../core/router.js";
import { filtersInAddress } from "../filters/address.js";
import { filterBuilder } from "../filters/filter-builder.js";
import { PROFILE_FILTERS } from "../filters/kinds.js";
import { exportButton } from "../parts/export.js";
import { picker } from "../parts/fields.js";
import { tags } from "../parts/layout.js";
import { modal } from "../parts/modal.js";
import { empty } from "../parts/states.js";
import { profileDetails } from "./profile-details.js";

/** @typedef {import("../core/types.js").Profile} Profile */

/** @type {import("../parts/fields.js").Choices} */
const SORTS = [["score", "Most relevant"], ["follower_count", "Most followed"], ["content_count", "Most active"], ["engagement_rate", "Most engaging"], ["authenticity_score", "Most authentic"]];

/** The people of an audience. */
class ProfileList extends Component {
    static properties = { audienceId: {}, name: {}, opened: { state: true }, erased: { state: true } };

    /** @type {Pages<Profile>} */
    #profiles = new Pages(this, (cursor, signal) => call("audience_profiles", { body: { ...this.#body(), cursor, limit: 24 }, signal }), () => this.#body());

    constructor() {
        super();
        this.audienceId = "";
        this.name = "";
        /** @type {Profile | undefined} */
        this.opened = undefined;
        /** @type {string[]} An erasure takes up to a minute, so they are hidden here meanwhile. */
        this.erased = [];
    }

    render() {
        const { opened } = this;
        const onErased = (/** @type {Profile} */ profile) => {
            this.erased = [...this.erased, profile.id];
            this.opened = undefined;
        };
        return html`<div class="stack">
            ${filterBuilder(PROFILE_FILTERS)}
            <div class="toolbar">
                <p class="grow" role="status">${this.erased.length ? "Erased. Their posts, comments and profiles will be gone within a minute." : nothing}</p>
                <div class="actions">
                    ${picker("Sort by", SORTS, this.#body().sort, (sort) => go(here({ sort })))}
                    ${exportButton("audience_profiles", async () => this.#body(), this.name)}
                </div>
            </div>
            ${this.#profiles.rows(
                (profiles) => html`<ul class="grid thirds">${profiles.filter(({ id }) => !this.erased.includes(id)).map((profile) => this.#card(profile))}</ul>`,
                () => empty("Nobody matches", html`A profile without a value passes no filter on it. <a href=${here({ filters: "" })}>Show everybody</a>.`),
            )}
            ${opened ? modal(opened.display_name || opened.username, profileDetails(opened, onErased), () => (this.opened = undefined), "drawer") : nothing}
        </div>`;
    }

    #body() {
        return { audience_dataset_ids: [this.audienceId], filters: filtersInAddress(), sort: param("sort") || "score" };
    }

    /** @param {Profile} profile */
    #card(profile) {
        return html`<li class="card post">
            <h2><button class="link" @click=${() => (this.opened = profile)}><bdi>${profile.display_name || profile.username}</bdi></button></h2>
            <p class="meta">
                <span>${sourceName(profile.source)}</span>
                ${profile.follower_count === null ? nothing : html`<span>${compact(profile.follower_count)} followers</span>`}
                ${profile.content_count === null ? nothing : html`<span>${profile.content_count === 1 ? "1 post or comment" : `${compact(profile.content_count)} posts and comments`}</span>`}
            </p>
            ${profile.summary ? html`<p class="clamped" dir="auto">${profile.summary}</p>` : html`<p class="quiet">Too little is known for a summary.</p>`}
            ${tags(profile.interest_clusters?.slice(0, 4))}
        </li>`;
    }
}

customElements.define("profile-list", ProfileList);
