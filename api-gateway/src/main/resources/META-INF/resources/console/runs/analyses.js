import { html } from "lit";
import { post } from "../core/api.js";
import { checkbox } from "../parts/fields.js";
import { formButton } from "../parts/form-button.js";

const ANALYSES = {
    sentiment: "Sentiment",
    emotions: "Emotions",
    content_topics: "Topics",
    mentioned_brands: "Brands",
    questions: "Questions",
    intent: "Intention",
    tone_of_voice: "Tone",
    entities: "People and places",
    content_category: "Category",
    narrative_structure: "Structure",
    hook: "Hook",
    cta: "Call to action",
};

export const ALL_ANALYSES = Object.keys(ANALYSES);

/** Its fields are named `analyses`. */
export const analysisChoices = () => html`<fieldset>
    <legend>Analyses</legend>
    <div class="checks columns">${Object.entries(ANALYSES).map(([action, label]) => checkbox("analyses", action, label, true))}</div>
    <small>They cost no credits. Earshot's own models read English.</small>
</fieldset>`;

/** @type {(datasetId: string, onStarted: () => unknown) => unknown} */
export const analyseButton = (datasetId, onStarted) => formButton({
    label: "Analyse again",
    title: "Analyse the stored posts",
    content: html`<p>This collects nothing. It replaces these analyses, also those that an LLM made.</p>${analysisChoices()}`,
    confirm: "Analyse",
    work: (fields) => post(`datasets/${datasetId}/backfills`, { content_analysis_actions: fields.list("analyses") }).then(onStarted),
});
