import { html } from "lit";
import { post } from "../core/api.js";
import { count } from "../core/format.js";
import { Load } from "../core/load.js";
import { postLink } from "../mentions/post-parts.js";
import { Panel } from "./panel.js";
import { noneFound } from "./top-values.js";

const SHOWN = 5;

/** The questions in the hundred posts that drew the most comments. */
class TopQuestions extends Panel {
    /** @type {Load<import("../core/types.js").Mention[]>} */
    #posts = new Load(
        this,
        (signal) => post("mentions", { dataset_ids: [this.datasetId], filters: this.within([]), sort: "comments", limit: 100, include_comments: false, max_text_length: 1 }, signal),
        () => this.scope,
    );

    render() {
        return this.#posts.render((posts) => {
            // A question of a few words, such as "Any ideas?", says nothing by itself.
            const asked = posts.flatMap((mention) => (mention.questions ?? []).filter(({ text }) => text.split(" ").length > 4).slice(0, 1).map(({ text }) => ({ text, mention })));
            return asked.length
                ? html`<ul class="questions">${asked.slice(0, SHOWN).map(({ text, mention }) => html`<li>
                    <a class="clamped" dir="auto" href=${postLink(mention)}>${text}</a><small>${count(mention.num_comments ?? 0, "comment")}</small>
                </li>`)}</ul>`
                : noneFound(this.datasetId);
        });
    }
}

customElements.define("top-questions", TopQuestions);
