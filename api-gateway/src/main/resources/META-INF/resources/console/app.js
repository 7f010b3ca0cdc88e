import { html, nothing } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { Action } from "./core/action.js";
import { ApiError, get, send, session } from "./core/api.js";
import { Component } from "./core/component.js";
import { Load } from "./core/load.js";
import { link, param, path } from "./core/router.js";
import { chooseTheme, chosenTheme } from "./core/theme.js";
import "./mentions/post-drawer.js";
import { PAGES, SECTIONS } from "./pages.js";
import { picker } from "./parts/fields.js";
import { heading } from "./parts/layout.js";
import { empty } from "./parts/states.js";
import "./sign-in-page.js";

/** @type {import("./parts/fields.js").Choices} */
const THEMES = [["", "Auto colours"], ["light", "Light"], ["dark", "Dark"]];

/** The shell: who is signed in, the navigation, and the page that the address names. */
class EarshotApp extends Component {
    /** @type {Load<import("./core/types.js").Me | null>} Null when nobody is. */
    #me = new Load(this, (signal) => get("me", signal).catch((error) => (error instanceof ApiError && error.status === 401 ? null : Promise.reject(error))));
    #signOut = new Action(this);
    #shownPath = path();

    constructor() {
        super();
        session.addEventListener("signed-out", () => {
            this.#me.value = null;
            this.requestUpdate();
        });
    }

    render() {
        return this.#me.render((me) => (me ? this.#shell(me) : html`<sign-in-page @signed-in=${() => this.#me.refresh()}></sign-in-page>`));
    }

    /** A new page is read from its top, by eye and by a screen reader. */
    updated() {
        if (path() !== this.#shownPath) {
            this.#shownPath = path();
            scrollTo(0, 0);
            this.#focusPage();
        }
    }

    #focusPage() {
        this.querySelector("main")?.focus({ preventScroll: true });
    }

    /** @param {import("./core/types.js").Me} me */
    #shell(me) {
        const page = PAGES.find((each) => each.path.test(path()));
        const signOut = () => this.#signOut.run(async () => {
            await send("DELETE", "console/session");
            // The browser may keep this page for Back.
            session.dispatchEvent(new Event("signed-out"));
            await this.updateComplete;
            location.assign(link(""));
        });
        return html`<div class="shell">
            <header class="side">
                <button class="skip" @click=${() => this.#focusPage()}>Skip to the page</button>
                <a class="brand" href=${link("")}><img src="console/icon.svg" alt="">Earshot</a>
                <nav aria-label="Main">
                    ${SECTIONS.map(({ id, label }) => html`<a href=${link(id)} aria-current=${ifDefined(page?.section === id ? "page" : undefined)}>${label}</a>`)}
                </nav>
                <div class="account">
                    <span class="who quiet">${me.user.email}</span>
                    ${picker("Colours", THEMES, chosenTheme(), chooseTheme)}
                    <button class="small" @click=${signOut}>Sign out</button>
                    ${this.#signOut.problem()}
                </div>
            </header>
            <main tabindex="-1">
                ${page?.render(page.path.exec(path())?.slice(1) ?? [], me)
                    ?? html`${heading("No such page")}${empty("This address leads nowhere.", html`<a href=${link("")}>Go to your datasets</a>`)}`}
            </main>
            ${param("post") ? html`<post-drawer></post-drawer>` : nothing}
        </div>`;
    }
}

customElements.define("earshot-app", EarshotApp);
