import { html, nothing } from "lit";
import { Action } from "../core/action.js";
import { Component } from "../core/component.js";
import { submit } from "./fields.js";
import { closeAround, modal } from "./modal.js";

/**
 * @typedef {object} Prompt
 * @property {string} label of the button that opens it
 * @property {string} title
 * @property {unknown} content its fields, or what the user is to confirm
 * @property {string} confirm the label of the button that does it
 * @property {boolean} [dangerous]
 * @property {(fields: import("../core/action.js").Fields) => Promise<unknown>} work
 */

/** A button that asks in a dialog before it does something. */
class FormButton extends Component {
    static properties = { prompt: { attribute: false }, isOpen: { state: true } };

    #action = new Action(this);

    constructor() {
        super();
        /** @type {Prompt | undefined} */
        this.prompt = undefined;
        this.isOpen = false;
    }

    render() {
        const { prompt } = this;
        if (!prompt) {
            return nothing;
        }
        const onSubmit = this.#action.onSubmit((fields, form) => prompt.work(fields).then(() => closeAround(form)));
        const form = html`<form class="stack" @submit=${onSubmit}>
            ${prompt.content}${this.#action.problem()}
            <div class="actions">${submit(prompt.confirm, this.#action, prompt.dangerous ? "danger" : "primary")}</div>
        </form>`;
        return html`<button type="button" class=${this.#action.busy && !this.isOpen ? "busy" : ""} @click=${() => this.#open()}>${prompt.label}</button>
            ${this.isOpen ? modal(prompt.title, form, () => (this.isOpen = false)) : this.#action.problem()}`;
    }

    #open() {
        this.#action.error = undefined;
        this.isOpen = true;
    }
}

customElements.define("form-button", FormButton);

/** @param {Prompt} prompt */
export const formButton = (prompt) => html`<form-button .prompt=${prompt}></form-button>`;
