import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { Component } from "../core/component.js";
import { outside, webAddress } from "./layout.js";

/** A picture on another site. Loading it tells that site who is looking, so it waits to be asked. */
class RemoteImage extends Component {
    static properties = { url: { attribute: false }, description: {}, stage: { state: true } };

    constructor() {
        super();
        this.url = new URL("about:blank");
        this.description = "";
        /** @type {"waiting" | "shown" | "failed"} */
        this.stage = "waiting";
    }

    render() {
        if (this.stage === "failed" || this.url.protocol !== "https:") {
            return html`<p class="quiet">This picture cannot be shown here. ${outside(this.url.href, `Open it on ${this.url.host}`)}</p>`;
        }
        return this.stage === "shown"
            ? html`<img src=${this.url.href} alt=${this.description} referrerpolicy="no-referrer" @error=${() => (this.stage = "failed")}>`
            : html`<button class="small" @click=${() => (this.stage = "shown")}>Load the picture from ${this.url.host}</button>`;
    }
}

customElements.define("remote-image", RemoteImage);

/** @type {(address: string | undefined, description: string) => unknown} */
export function remoteImage(address, description) {
    const url = webAddress(address);
    return url ? keyed(url.href, html`<remote-image .url=${url} .description=${description}></remote-image>`) : nothing;
}
