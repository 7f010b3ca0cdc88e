import { html } from "lit";
import { Component } from "../core/component.js";

class CopyButton extends Component {
    static properties = { text: {}, label: {}, outcome: { state: true } };

    constructor() {
        super();
        this.text = "";
        this.label = "";
        this.outcome = "";
    }

    render() {
        return html`<button type="button" class="small" @click=${() => this.#copy()}>${this.label}</button>
            <span class="quiet" role="status">${this.outcome}</span>`;
    }

    /** A page on plain HTTP has no clipboard, unless it is on this machine. */
    async #copy() {
        try {
            await navigator.clipboard.writeText(this.text);
            this.outcome = "Copied";
        } catch {
            this.outcome = "The browser does not allow it. Select the text, and copy that.";
        }
        setTimeout(() => (this.outcome = ""), 5000);
    }
}

customElements.define("copy-button", CopyButton);

/** @type {(text: string, label?: string) => unknown} */
export const copyButton = (text, label = "Copy") => html`<copy-button .text=${text} .label=${label}></copy-button>`;

/** @param {string} text */
export const copyable = (text) => html`<div class="copyable"><pre>${text}</pre>${copyButton(text)}</div>`;
