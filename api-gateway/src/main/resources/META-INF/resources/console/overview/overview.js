import { html } from "lit";
import { TIME_ZONE } from "../core/format.js";
import { go, here, param } from "../core/router.js";
import { picker } from "../parts/fields.js";
import { card } from "../parts/layout.js";
import "./key-figures.js";
import "./over-time.js";
import "./theme-list.js";
import "./top-questions.js";
import "./top-values.js";

/** @typedef {{ title: string, kind: string, render: (datasetId: string) => unknown }} PanelEntry */

/** @type {(title: string, by: string) => PanelEntry} */
const ranking = (title, by) => ({ title, kind: "", render: (id) => html`<top-values .datasetId=${id} .by=${by}></top-values>` });

/** @type {PanelEntry[]} */
export const PANELS = [
    { title: "In all", kind: "wide", render: (id) => html`<key-figures .datasetId=${id}></key-figures>` },
    { title: "Volume and sentiment over time", kind: "wide", render: (id) => html`<over-time .datasetId=${id}></over-time>` },
    ranking("Emotions", "dominant_emotion"),
    ranking("Topics", "content_topic"),
    ranking("Brands", "mentioned_brands"),
    ranking("Sources", "source"),
    ranking("Most active authors", "username"),
    { title: "Most discussed questions", kind: "", render: (id) => html`<top-questions .datasetId=${id}></top-questions>` },
    { title: "Themes", kind: "wide", render: (id) => html`<theme-list .datasetId=${id}></theme-list>` },
];

/** @type {import("../parts/fields.js").Choices} */
const PERIODS = [["", "All time"], ["7", "Last 7 days"], ["30", "Last 30 days"], ["90", "Last 90 days"], ["365", "Last year"]];

export const periodPicker = () => picker("Period", PERIODS, param("days"), (days) => go(here({ days })));

/** @param {string} datasetId */
export const overview = (datasetId) => html`<div class="toolbar">
        ${periodPicker()}<span class="quiet">Select any bar or point to read its posts. Time zone: ${TIME_ZONE.replaceAll("_", " ")}.</span>
    </div>
    <div class="grid thirds">${PANELS.map((panel) => card(panel.title, panel.render(datasetId), panel.kind))}</div>`;
