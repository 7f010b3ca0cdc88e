import { html } from "lit";
import { Action } from "../core/action.js";
import { post } from "../core/api.js";
import { Component } from "../core/component.js";
import { field, submit } from "../parts/fields.js";
import { card } from "../parts/layout.js";

export const newPasswordField = () => field("New password", html`<input name="password" type="password" autocomplete="new-password" minlength="8" maxlength="255" required>`, "8 characters or more.");

class PasswordSettings extends Component {
    static properties = { email: {}, isChanged: { state: true } };

    #change = new Action(this);

    constructor() {
        super();
        this.email = "";
        this.isChanged = false;
    }

    render() {
        const change = this.#change.onSubmit(async (fields, form) => {
            this.isChanged = false;
            await post("me/password", { current_password: fields.text("current"), password: fields.text("password") });
            form.reset();
            this.isChanged = true;
        });
        return card("Change your password", html`<form class="stack" @submit=${change}>
            <p>This signs you out of every other browser and agent.</p>
            <input hidden autocomplete="username" value=${this.email}>
            ${field("Current password", html`<input name="current" type="password" autocomplete="current-password" required>`)}
            ${newPasswordField()}${this.#change.problem()}
            <div class="actions">${submit("Change the password", this.#change)}<span role="status">${this.isChanged ? "Your password is changed." : ""}</span></div>
        </form>`);
    }
}

customElements.define("password-settings", PasswordSettings);
