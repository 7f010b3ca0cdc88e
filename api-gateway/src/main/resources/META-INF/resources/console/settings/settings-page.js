import { html } from "lit";
import { Component } from "../core/component.js";
import { link } from "../core/router.js";
import { heading, tabs } from "../parts/layout.js";
import { empty } from "../parts/states.js";
import "./agent-settings.js";
import "./key-settings.js";
import "./password-settings.js";
import "./usage-settings.js";
import "./user-settings.js";

/** @typedef {import("../core/types.js").User} User */

/** @type {{ id: string, label: string, forAdministrators?: boolean, render: (user: User) => unknown }[]} */
const TABS = [
    { id: "", label: "Usage", render: () => html`<usage-settings></usage-settings>` },
    { id: "keys", label: "API keys", forAdministrators: true, render: () => html`<key-settings></key-settings>` },
    { id: "agents", label: "Agents", render: () => html`<agent-settings></agent-settings>` },
    { id: "users", label: "Users", forAdministrators: true, render: (user) => html`<user-settings .ownId=${user.id}></user-settings>` },
    { id: "password", label: "Password", render: (user) => html`<password-settings .email=${user.email}></password-settings>` },
];

class SettingsPage extends Component {
    static properties = { tab: {}, user: { attribute: false } };

    constructor() {
        super();
        this.tab = "";
        /** @type {User} */
        this.user = { id: "", email: "", administrator: false };
    }

    render() {
        const allowed = TABS.filter((tab) => this.user.administrator || !tab.forAdministrators);
        return html`<div class="narrow">
            ${heading("Settings")}
            ${tabs("Settings", allowed.map(({ id, label }) => ({ label, href: link(id ? `settings/${id}` : "settings"), current: id === this.tab })))}
            ${allowed.find(({ id }) => id === this.tab)?.render(this.user) ?? empty("Only for administrators", "Ask one of this account's.")}
        </div>`;
    }
}

customElements.define("settings-page", SettingsPage);
