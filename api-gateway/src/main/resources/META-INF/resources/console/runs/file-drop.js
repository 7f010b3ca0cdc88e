import { html } from "lit";

/** @type {File[]} */
let handedOver = [];

/** @param {File[]} files dropped on one page, for the import form on the next */
export function handOver(files) {
    handedOver = files;
}

export const takeHandedOver = () => handedOver.splice(0);

/**
 * The input covers the whole area, so dropping, clicking and the keyboard are all the browser's own.
 * @param {(files: File[]) => unknown} onFiles
 */
export function fileDrop(onFiles) {
    const onChange = (/** @type {Event} */ event) => {
        const input = /** @type {HTMLInputElement} */ (event.target);
        const files = [...(input.files ?? [])];
        input.value = "";
        return files.length && onFiles(files);
    };
    return html`<label class="drop">
        <input type="file" multiple @change=${onChange}>
        <strong>Drop files here, or choose them</strong>
        <small>CSV, Excel, JSON or a feed, also compressed</small>
    </label>`;
}
