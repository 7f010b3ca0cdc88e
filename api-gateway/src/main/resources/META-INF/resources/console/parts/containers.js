import { html } from "lit";
import { remove, send } from "../core/api.js";
import { nameOf } from "../core/format.js";
import { go, link } from "../core/router.js";
import { field } from "./fields.js";
import { formButton } from "./form-button.js";

/**
 * The buttons that rename and delete a dataset or an audience.
 * @param {string} route under /v1
 * @param {{ name: string | null }} container
 * @param {{ loses: string, home: string, onRenamed: () => unknown }} details
 */
export const renameAndDelete = (route, container, { loses, home, onRenamed }) => html`${formButton({
    label: "Rename",
    title: "Rename",
    content: field("Name", html`<input name="name" required maxlength="255" autofocus value=${nameOf(container)}>`),
    confirm: "Save",
    work: (fields) => send("PATCH", `v1/${route}`, { body: { name: fields.text("name") } }).then(onRenamed),
})}${formButton({
    label: "Delete",
    title: `Delete ${nameOf(container)}?`,
    content: html`<p>${loses} Unfinished runs stop. This cannot be undone.</p>`,
    confirm: "Delete for good",
    dangerous: true,
    work: () => remove(route).then(() => go(link(home))),
})}`;
