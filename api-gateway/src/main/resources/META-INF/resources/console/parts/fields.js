import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { valueOf } from "../core/action.js";

/** @typedef {[value: string, label: string][]} Choices */

/** @type {(label: string, control: unknown, hint?: unknown) => unknown} */
export const field = (label, control, hint) => html`<div class="field">
    <label><span>${label}</span>${control}</label>${hint ? html`<small>${hint}</small>` : nothing}
</div>`;

/** @type {(choices: Choices, chosen?: string) => unknown} */
export const options = (choices, chosen) => choices.map(([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`);

/**
 * A choice that takes effect at once.
 * @type {(label: string, choices: Choices, chosen: string, onChoice: (value: string) => unknown) => unknown}
 */
export const picker = (label, choices, chosen, onChoice) => html`<select aria-label=${label} @change=${(/** @type {Event} */ event) => onChoice(valueOf(event))}>
    ${options(choices, chosen)}
</select>`;

/** @type {(name: string, value: string, label: unknown, checked?: boolean, disabled?: boolean) => unknown} */
export const checkbox = (name, value, label, checked = false, disabled = false) => html`<label class="check">
    <input type="checkbox" name=${name} value=${value} ?checked=${checked} ?disabled=${disabled}><span>${label}</span>
</label>`;

/** @type {(label: string, action: import("../core/action.js").Action, kind?: string) => unknown} */
export const submit = (label, action, kind = "primary") => html`<button class="${kind} ${action.busy ? "busy" : ""}" aria-disabled=${action.busy}>${label}</button>`;
