import { html } from "lit";
import { compact, percent, sum, words } from "../core/format.js";
import { Load } from "../core/load.js";
import { Panel } from "./panel.js";

/** @type {(label: string, value: string, href: string, tone?: string) => unknown} */
const figure = (label, value, href, tone = "") => html`<a class="figure" href=${href}><strong>${value}</strong><span class=${tone && `toned ${tone}`}>${label}</span></a>`;

class KeyFigures extends Panel {
    #groups = new Load(this, () => this.stats("sentiment"), () => this.scope);

    render() {
        return this.#groups.render((groups) => {
            const analysed = sum(groups.filter(({ key }) => key).map(({ count }) => count));
            const share = (/** @type {string} */ sentiment) => percent((groups.find(({ key }) => key === sentiment)?.count ?? 0) / analysed);
            const shares = analysed ? ["negative", "neutral", "positive"] : [];
            return html`<div class="figures">
                ${figure("Posts", compact(sum(groups.map(({ count }) => count))), this.postsLink())}
                ${figure("Likes", compact(sum(groups.map(({ likes }) => likes))), this.#sortedBy("likes"))}
                ${figure("Comments", compact(sum(groups.map(({ comments }) => comments))), this.#sortedBy("comments"))}
                ${shares.map((sentiment) => figure(words(sentiment), share(sentiment), this.postsLink({ type: "sentiment", values: [sentiment] }), sentiment))}
            </div>`;
        });
    }

    /** @param {string} sort */
    #sortedBy(sort) {
        const address = this.postsLink();
        return `${address}${address.includes("?") ? "&" : "?"}sort=${sort}`;
    }
}

customElements.define("key-figures", KeyFigures);
