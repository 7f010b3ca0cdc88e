import { html } from "lit";
import { ref } from "lit/directives/ref.js";

/** @param {Element | undefined} dialog */
function open(dialog) {
    // It is not yet in the document when its reference is set.
    queueMicrotask(() => dialog instanceof HTMLDialogElement && dialog.isConnected && !dialog.open && dialog.showModal());
}

/**
 * Closes the dialog that an element is in, which gives the focus back to what opened it.
 * @param {EventTarget | null} inside
 */
export const closeAround = (inside) => inside instanceof Element && inside.closest("dialog")?.close();

/**
 * A dialog that is open for as long as it is rendered.
 * @param {string} title
 * @param {unknown} content
 * @param {() => unknown} onClose
 * @param {"" | "drawer"} kind
 */
export const modal = (title, content, onClose, kind = "") => html`<dialog class=${kind} aria-label=${title} closedby=${kind === "drawer" ? "any" : "closerequest"} @close=${onClose} ${ref(open)}>
    <header>
        <h2><bdi>${title}</bdi></h2>
        <button class="plain" aria-label="Close" @click=${(/** @type {Event} */ click) => closeAround(click.target)}>✕</button>
    </header>
    ${content}
</dialog>`;
