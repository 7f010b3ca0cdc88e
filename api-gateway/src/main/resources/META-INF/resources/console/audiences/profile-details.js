import { html, nothing } from "lit";
import { post } from "../core/api.js";
import { number, percent, sourceName, words } from "../core/format.js";
import { link } from "../core/router.js";
import { filtersParam } from "../filters/address.js";
import { formButton } from "../parts/form-button.js";
import { facts, outside, tags } from "../parts/layout.js";
import { remoteImage } from "../parts/remote-image.js";

/** @typedef {import("../core/types.js").Profile} Profile */

/** @type {(profile: Profile, onErased: (profile: Profile) => unknown) => unknown} */
const eraseButton = (profile, onErased) => formButton({
    label: "Erase this person",
    title: `Erase ${profile.username}?`,
    content: html`<p>Their posts, comments and profiles leave every dataset and audience of this account, and no later run or import brings
        them back. Files that were already exported, and backups, are not covered. This cannot be undone.</p>`,
    confirm: "Erase for good",
    dangerous: true,
    work: () => post("erasures", { source: profile.source, username: profile.username }).then(() => onErased(profile)),
});

/** @type {(profile: Profile, onErased: (profile: Profile) => unknown) => unknown} */
export function profileDetails(profile, onErased) {
    const theirs = [[{ type: "source", values: [profile.source] }, { type: "username", values: [profile.username] }]];
    const outOf100 = (/** @type {number | null} */ score) => (score === null ? "" : `${score} of 100`);
    return html`<div class="stack">
        <p class="meta"><span>${sourceName(profile.source)}</span><bdi>${profile.username}</bdi></p>
        ${remoteImage(profile.avatar?.url, "Their picture")}
        ${profile.summary ? html`<p dir="auto">${profile.summary}</p>` : nothing}
        ${facts([
            ["In their words", profile.bio && html`<span class="verbatim" dir="auto">${profile.bio}</span>`],
            ["Link", outside(profile.external_link, profile.external_link)],
            ["Place", [profile.location_city, profile.location_country].filter(Boolean).join(", ")],
            ["Occupation", profile.occupation],
            ["Followers", profile.follower_count === null ? "" : number(profile.follower_count)],
            ["Posts and comments", profile.content_count === null ? "" : number(profile.content_count)],
            ["Writes", profile.posting_cadence && words(profile.posting_cadence)],
            ["Tone", profile.communication_tone && words(profile.communication_tone)],
            ["Niches", tags(profile.content_niche?.map(words))],
            ["Interests", tags(profile.interest_clusters)],
            ["Brands", tags(profile.brand_affinities)],
            ["Relevance", outOf100(profile.score)],
            ["Authenticity", [outOf100(profile.authenticity_score), profile.authenticity_reason].filter(Boolean).join(". ")],
            ["Personality, as an LLM guesses", Object.entries(profile.ocean ?? {}).map(([trait, score]) => `${words(trait)} ${percent(score)}`).join(", ")],
        ])}
        <div class="actions"><a class="button" href=${link("mentions", { filters: filtersParam(theirs) })}>Their posts</a>${eraseButton(profile, onErased)}</div>
    </div>`;
}
