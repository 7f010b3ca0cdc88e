import { LitElement } from "lit";
import { router } from "./router.js";

/** An element that shares the page's styles, and draws itself again when the address changes. */
export class Component extends LitElement {
    #redraw = () => this.requestUpdate();

    createRenderRoot() {
        return this;
    }

    connectedCallback() {
        super.connectedCallback();
        router.addEventListener("change", this.#redraw);
    }

    disconnectedCallback() {
        super.disconnectedCallback();
        router.removeEventListener("change", this.#redraw);
    }

    /**
     * @param {string} type
     * @param {unknown} [detail]
     */
    emit(type, detail) {
        this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
    }
}
