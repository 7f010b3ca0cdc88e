import { html } from "lit";
import { Action } from "./core/action.js";
import { ApiError, get, send } from "./core/api.js";
import { Component } from "./core/component.js";
import { field, submit } from "./parts/fields.js";

/** Takes the place of whichever page was asked for, until it emits `signed-in`. */
class SignInPage extends Component {
    #signIn = new Action(this);

    render() {
        document.title = "Sign in · Earshot";
        return html`<main class="sign-in">
            <form class="card stack" @submit=${this.#signIn.onSubmit((fields) => this.#submit(fields))}>
                <p class="brand"><img src="console/icon.svg" alt="">Earshot</p>
                <h1>Sign in</h1>
                ${field("E-mail address", html`<input name="email" inputmode="email" autocomplete="username" autocapitalize="none" spellcheck="false" required autofocus>`)}
                ${field("Password", html`<input name="password" type="password" autocomplete="current-password" required>`)}
                ${this.#signIn.problem()}${submit("Sign in", this.#signIn)}
                <small>The first user is <code>admin@localhost</code>, and its password was shown when Earshot first started. An
                    administrator can set a new one, and so can <code>./earshot account password</code>.</small>
            </form>
        </main>`;
    }

    /** @param {import("./core/action.js").Fields} fields */
    async #submit(fields) {
        await send("POST", "console/session", { body: { email: fields.text("email"), password: fields.text("password") } });
        await get("me").catch((error) => {
            throw error instanceof ApiError && error.status === 401
                ? new Error("The browser did not keep the cookie. Allow cookies, and use https if Earshot's public address does.")
                : error;
        });
        this.emit("signed-in");
    }
}

customElements.define("sign-in-page", SignInPage);
