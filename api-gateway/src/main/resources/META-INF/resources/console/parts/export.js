import { html } from "lit";
import { download } from "../core/api.js";
import { checkbox, field, options } from "./fields.js";
import { formButton } from "./form-button.js";

/** @type {import("./fields.js").Choices} */
const FORMATS = [["csv", "CSV, for a spreadsheet"], ["ndjson", "NDJSON, with every field"], ["parquet", "Parquet, for data tools"]];

/**
 * @param {"mentions" | "audience_profiles"} list
 * @param {() => Promise<object>} bodyOf the list's own, so that the file has what the page shows
 * @param {string} name of the file, without its ending
 */
export const exportButton = (list, bodyOf, name) => formButton({
    label: "Export",
    title: "Export",
    content: html`<p>The file has everything that matches your search and filters, not only what is on the page.</p>
        ${field("Format", html`<select name="format">${options(FORMATS, "csv")}</select>`)}
        ${checkbox("pseudonymise", "on", "Replace handles with pseudonyms")}`,
    confirm: "Download",
    work: async (fields) => {
        const format = fields.text("format");
        await download(`${list}/export`, { ...(await bodyOf()), format, pseudonymise: fields.has("pseudonymise") }, `${name}.${format}`);
    },
});
