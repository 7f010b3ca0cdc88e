import { html } from "lit";
import "./assistant/assistant-page.js";
import "./audiences/audience-page.js";
import "./audiences/audiences-page.js";
import "./datasets/compare-page.js";
import "./datasets/dataset-page.js";
import "./datasets/datasets-page.js";
import "./mentions/mention-list.js";
import { heading } from "./parts/layout.js";
import "./runs/new-run-page.js";
import "./settings/settings-page.js";

/** @typedef {import("./core/types.js").Me} Me */

/**
 * A page of the console. A new first segment must be named in the gateway's ConsoleRoutes too.
 * @typedef {object} Page
 * @property {RegExp} path
 * @property {string} section the entry of the navigation that it is under
 * @property {(parts: string[], me: Me) => unknown} render is given the path's groups
 */

export const SECTIONS = [
    { id: "", label: "Datasets" },
    { id: "mentions", label: "Mentions" },
    { id: "audiences", label: "Audiences" },
    { id: "assistant", label: "Assistant" },
    { id: "settings", label: "Settings" },
];

/** @type {Page[]} */
export const PAGES = [
    { path: /^(?:datasets)?$/, section: "", render: () => html`<datasets-page></datasets-page>` },
    { path: /^new$/, section: "", render: () => html`<new-run-page></new-run-page>` },
    { path: /^compare$/, section: "", render: () => html`<compare-page></compare-page>` },
    { path: /^datasets\/(\w+)(?:\/(mentions|runs))?$/, section: "", render: ([id, tab]) => html`<dataset-page .datasetId=${id} .tab=${tab ?? ""}></dataset-page>` },
    { path: /^mentions$/, section: "mentions", render: () => html`${heading("Mentions", "The posts of all your datasets.")}<mention-list></mention-list>` },
    { path: /^audiences$/, section: "audiences", render: () => html`<audiences-page></audiences-page>` },
    { path: /^audiences\/(\w+)(?:\/(people|runs))?$/, section: "audiences", render: ([id, tab]) => html`<audience-page .audienceId=${id} .tab=${tab ?? ""}></audience-page>` },
    { path: /^assistant(?:\/(\w+))?$/, section: "assistant", render: ([id]) => html`<assistant-page .chatId=${id ?? ""}></assistant-page>` },
    { path: /^settings(?:\/(agents|keys|users|password))?$/, section: "settings", render: ([tab], me) => html`<settings-page .tab=${tab ?? ""} .user=${me.user}></settings-page>` },
];
