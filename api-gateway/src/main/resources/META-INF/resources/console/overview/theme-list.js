import { html, nothing } from "lit";
import { Action } from "../core/action.js";
import { get, pageOf, post } from "../core/api.js";
import { count, day } from "../core/format.js";
import { Load } from "../core/load.js";
import { link } from "../core/router.js";
import { submit } from "../parts/fields.js";
import { errorOf, hasEnded } from "../runs/run-words.js";
import { Panel } from "./panel.js";

const LEANING = 0.15;

/** The dataset's latest themes, and the way to find them anew. */
class ThemeList extends Panel {
    /** @type {Load<import("../core/types.js").Pattern | null>} */
    #latest = new Load(this, async (signal) => (await pageOf(`datasets/${this.datasetId}/patterns`, 1, null, signal)).data[0] ?? null, () => this.datasetId);
    #detect = new Action(this);

    /** @type {{ patternId?: string, warnings: string[] }} */
    #found = { warnings: [] };

    render() {
        return html`<div class="stack">
            <form class="search" @submit=${this.#detect.onSubmit((fields) => this.#find(fields.text("question")))}>
                <input name="question" maxlength="2000" aria-label="A question to narrow the themes" placeholder="Optional: What do people complain about?">
                ${submit("Find themes", this.#detect, "")}
            </form>
            ${this.#detect.busy ? html`<p class="quiet" role="status">Reading the posts. This can take a minute.</p>` : this.#detect.problem()}
            ${this.#latest.render((pattern) => (pattern ? this.#show(pattern) : html`<p class="quiet">Earshot can sort the posts into themes, at no cost.</p>`))}
        </div>`;
    }

    /** @param {import("../core/types.js").Pattern} pattern */
    #show(pattern) {
        const warnings = this.#found.patternId === pattern.id ? this.#found.warnings : [];
        return html`<p>${pattern.research_question ? html`<strong><bdi>${pattern.research_question}</bdi></strong> ` : nothing}${pattern.summary}
                <span class="quiet">Found on ${day(pattern.created_at)} in ${count(pattern.posts_read, "post")} of any date. A dataset of over 5,000 is sampled. ${warnings.join(" ")}</span></p>
            <ul class="themes">${pattern.items.map((item) => {
                const score = item.mean_sentiment_score;
                const tone = score <= -LEANING ? "negative" : score >= LEANING ? "positive" : "neutral";
                return html`<li>
                    <a href=${link(`datasets/${this.datasetId}/mentions`, { theme: item.item_id })}><bdi>${item.title}</bdi></a>
                    <span class="toned ${tone}">${count(item.post_count, "post")}</span>
                    <p class="quiet clamped">${item.synopsis}</p>
                </li>`;
            })}</ul>`;
    }

    /** @param {string} question */
    async #find(question) {
        let run = await post("pattern_detections", { dataset_id: this.datasetId, research_question: question });
        while (!hasEnded(run) && this.isConnected) {
            run = await get(`pattern_detections/${run.run_id}?wait=20`);
        }
        if (errorOf(run)) {
            throw new Error(errorOf(run));
        }
        this.#found = { patternId: run.pattern_id, warnings: run.warnings };
        await this.#latest.refresh();
    }
}

customElements.define("theme-list", ThemeList);
