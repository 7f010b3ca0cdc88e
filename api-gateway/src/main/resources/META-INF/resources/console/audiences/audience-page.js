import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { get } from "../core/api.js";
import { Component } from "../core/component.js";
import { count, day, nameOf } from "../core/format.js";
import { Load } from "../core/load.js";
import { link } from "../core/router.js";
import { renameAndDelete } from "../parts/containers.js";
import { heading, tabs } from "../parts/layout.js";
import { empty } from "../parts/states.js";
import "../runs/run-list.js";
import "./audience-traits.js";
import "./profile-list.js";

/** @typedef {import("../core/types.js").Audience} Audience */

const TABS = [["", "Who they are"], ["people", "People"], ["runs", "Runs"]];

class AudiencePage extends Component {
    static properties = { audienceId: {}, tab: {} };

    /** @type {Load<Audience>} */
    #audience = new Load(this, (signal) => get(`audience_datasets/${this.audienceId}`, signal), () => this.audienceId);

    constructor() {
        super();
        this.audienceId = "";
        this.tab = "";
    }

    render() {
        const refresh = () => this.#audience.refresh();
        return this.#audience.render((audience) => {
            const route = `audience_datasets/${audience.id}`;
            const page = `audiences/${audience.id}`;
            const actions = renameAndDelete(route, audience, { loses: "Its profiles go with it.", home: "audiences", onRenamed: refresh });
            return html`${heading(nameOf(audience), `${count(audience.profile_count, "profile")} · created ${day(audience.created_at)}`, actions)}
                ${tabs("Audience", TABS.map(([tab, label]) => ({ label, href: link(tab ? `${page}/${tab}` : page), current: tab === this.tab })))}
                <run-list .route=${route} .showsAll=${this.tab === "runs"} @runs-idle=${refresh} @run-ended=${refresh}></run-list>
                ${keyed(`${audience.id}/${audience.profile_count}`, this.#content(audience))}`;
        });
    }

    /** @param {Audience} audience */
    #content(audience) {
        if (this.tab === "runs") {
            return nothing;
        }
        if (audience.profile_count === 0) {
            return empty("No profiles yet", html`They appear here when a run has ended. You can also <a href=${link("audiences")}>profile another dataset</a>.`);
        }
        return this.tab === "people"
            ? html`<profile-list .audienceId=${audience.id} .name=${nameOf(audience)}></profile-list>`
            : html`<audience-traits .audienceId=${audience.id} .people=${audience.profile_count}></audience-traits>`;
    }
}

customElements.define("audience-page", AudiencePage);
