import { html, nothing } from "lit";
import { sourceName, sum, words } from "../core/format.js";
import { Load } from "../core/load.js";
import { link } from "../core/router.js";
import { bars } from "../parts/bars.js";
import { empty } from "../parts/states.js";
import { Panel } from "./panel.js";

const SHOWN = 8;

/** @type {Record<string, (key: string) => string>} */
const LABELS = { dominant_emotion: words, source: sourceName };

/** @type {(by: string, key: string) => import("../core/types.js").Filter} */
const filterFor = (by, key) => (by === "mentioned_brands" ? { type: by, operator: { type: "any_of", values: [key] } } : { type: by, values: [key] });

/** @param {string} datasetId */
export const noneFound = (datasetId) => empty("None found", html`If the posts were not analysed for this, do that under <a href=${link(`datasets/${datasetId}/runs`)}>Runs</a>.`);

/** The commonest values of one `group_by`, which is also the type of the filter that lists their posts. */
class TopValues extends Panel {
    static properties = { by: {} };

    #groups = new Load(this, () => Promise.all([this.stats(this.by), this.stats("source")]), () => [this.scope, this.by]);

    constructor() {
        super();
        this.by = "";
    }

    render() {
        return this.#groups.render(([groups, sources]) => {
            const rows = groups.flatMap(({ key, source, count }) => {
                const label = key && (LABELS[this.by]?.(key) ?? (source && sources.length > 1 ? `${key}, ${sourceName(source)}` : key));
                return key && label ? [{ label, count, href: this.postsLink(filterFor(this.by, key), ...(source ? [filterFor("source", source)] : [])) }] : [];
            });
            if (rows.length) {
                const note = this.by === "dominant_emotion" ? html`<small>Surprise includes curiosity, and so many questions.</small>` : nothing;
                return html`${bars(rows.slice(0, SHOWN), sum(sources.map(({ count }) => count)))}${note}`;
            }
            if (!sources.length) {
                return empty("No posts in this period", "Try a longer one.");
            }
            return this.by === "username" ? empty("No authors", "These posts name none.") : noneFound(this.datasetId);
        });
    }
}

customElements.define("top-values", TopValues);
