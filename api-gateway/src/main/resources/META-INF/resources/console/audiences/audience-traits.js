import { html, nothing } from "lit";
import { post } from "../core/api.js";
import { Component } from "../core/component.js";
import { listed, number, sourceName, words } from "../core/format.js";
import { Load } from "../core/load.js";
import { link } from "../core/router.js";
import { filtersParam } from "../filters/address.js";
import { bars } from "../parts/bars.js";
import { card } from "../parts/layout.js";

/** @typedef {{ title: string, by: string, filters: boolean, label: (key: string) => string }} Trait */

const LANGUAGES = new Intl.DisplayNames("en", { type: "language" });
const SHOWN = 8;

/** @type {Trait[]} Where profiles can be filtered by a trait, its bars lead to them. */
const TRAITS = [
    { title: "Interests", by: "interest_clusters", filters: true, label: String },
    { title: "Niches", by: "content_niche", filters: true, label: words },
    { title: "Brands", by: "brand_affinities", filters: false, label: String },
    { title: "Countries", by: "location_country", filters: true, label: String },
    { title: "Reach", by: "creator_tier", filters: true, label: words },
    { title: "Languages", by: "primary_language", filters: false, label: (code) => (/^[a-z]{2,3}$/.test(code) && LANGUAGES.of(code)) || code },
    { title: "Sources", by: "source", filters: true, label: sourceName },
];

/** An audience in charts. */
class AudienceTraits extends Component {
    static properties = { audienceId: {}, people: {} };

    /** @type {Load<{ key: string | null, count: number }[][]>} */
    #tallies = new Load(
        this,
        (signal) => Promise.all(TRAITS.map(({ by }) => post("audience_profiles/stats", { audience_dataset_ids: [this.audienceId], group_by: by, limit: SHOWN + 1 }, signal))),
        () => this.audienceId,
    );

    constructor() {
        super();
        this.audienceId = "";
        this.people = 0;
    }

    render() {
        return this.#tallies.render((tallies) => {
            const known = TRAITS.filter((trait, at) => tallies[at].some(({ key }) => key));
            const unknown = TRAITS.filter((trait) => !known.includes(trait)).map(({ title }) => title.toLowerCase());
            return html`<div class="grid thirds">${known.map((trait) => card(trait.title, this.#bars(trait, tallies[TRAITS.indexOf(trait)])))}</div>
                ${unknown.length ? html`<p class="quiet footnote">A profile has only what there is evidence for, and there is none for their ${listed(unknown)}.</p>` : nothing}`;
        });
    }

    /** @type {(trait: Trait, tallies: { key: string | null, count: number }[]) => unknown} */
    #bars(trait, tallies) {
        const people = (/** @type {string} */ key) => link(`audiences/${this.audienceId}/people`, { filters: filtersParam([[{ type: trait.by, values: [key] }]]) });
        const rows = tallies.flatMap(({ key, count }) => (key ? [{ label: trait.label(key), count, href: trait.filters ? people(key) : undefined }] : []));
        const without = tallies.find(({ key }) => !key)?.count;
        return html`${bars(rows.slice(0, SHOWN), this.people)}${without ? html`<small>Not known for ${number(without)}.</small>` : nothing}`;
    }
}

customElements.define("audience-traits", AudienceTraits);
