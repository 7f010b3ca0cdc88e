import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { all, post, remove } from "../core/api.js";
import { Component } from "../core/component.js";
import { Load } from "../core/load.js";
import { checkbox, field } from "../parts/fields.js";
import { formButton } from "../parts/form-button.js";
import { card, table } from "../parts/layout.js";
import { newPasswordField } from "./password-settings.js";

/** @typedef {import("../core/types.js").User} User */

class UserSettings extends Component {
    static properties = { ownId: {} };

    /** @type {Load<User[]>} */
    #users = new Load(this, (signal) => all("users", signal));

    constructor() {
        super();
        this.ownId = "";
    }

    render() {
        const add = formButton({
            label: "Add a user",
            title: "Add a user",
            content: html`${field("E-mail address", html`<input name="email" inputmode="email" autocomplete="off" required autofocus>`, "Earshot sends no mail: tell them their password yourself.")}
                ${newPasswordField()}${checkbox("administrator", "on", "May manage keys and users")}`,
            confirm: "Add",
            work: async (fields) => {
                await post("users", { email: fields.text("email"), password: fields.text("password"), administrator: fields.has("administrator") });
                await this.#users.refresh();
            },
        });
        return card("Users", html`<div class="stack">
            <p>They share the account's datasets and credits. Their chats are their own.</p>
            <div class="actions">${add}</div>
            ${this.#users.render((users) => table("Users", ["E-mail address", "Role", ""], users.map((user) => [
                html`<bdi>${user.email}</bdi>`,
                user.administrator ? "Administrator" : "Member",
                user.id === this.ownId ? nothing : keyed(user.id, this.#buttons(user)),
            ])))}
        </div>`);
    }

    /** @param {User} user */
    #buttons(user) {
        return html`<div class="actions">${formButton({
            label: "New password",
            title: `A new password for ${user.email}`,
            content: html`<p>They are signed out everywhere.</p>${newPasswordField()}`,
            confirm: "Set the password",
            work: (fields) => post(`users/${user.id}/password`, { password: fields.text("password") }),
        })}${formButton({
            label: "Remove",
            title: `Remove ${user.email}?`,
            content: html`<p>They are signed out everywhere, and their chats are deleted.</p>`,
            confirm: "Remove the user",
            dangerous: true,
            work: () => remove(`users/${user.id}`).then(() => this.#users.refresh()),
        })}</div>`;
    }
}

customElements.define("user-settings", UserSettings);
