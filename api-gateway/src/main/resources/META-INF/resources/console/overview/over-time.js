import { html, nothing } from "lit";
import { TIME_ZONE, count, number, signed, sum } from "../core/format.js";
import { Load } from "../core/load.js";
import { go, here, param } from "../core/router.js";
import { chart } from "../parts/canvas-chart.js";
import { picker } from "../parts/fields.js";
import { table } from "../parts/layout.js";
import { empty } from "../parts/states.js";
import { Panel } from "./panel.js";
import { daysBetween, lastDayOf, periodName, periodsBetween } from "./periods.js";
import { SENTIMENTS, timeChart } from "./time-chart.js";

/** @typedef {import("./periods.js").Grain} Grain */
/** @typedef {{ grain: Grain, grains: Grain[], points: import("./time-chart.js").Point[], undated: number }} Series */

/** @type {[Grain, number][]} */
const DAYS_IN = [["day", 1], ["week", 7], ["month", 30]];
const USUAL_BARS = 70;
const MOST_BARS = 800;

/** Posts by period, in the viewer's time zone. */
class OverTime extends Panel {
    #series = new Load(this, () => this.#fetch(), () => [this.scope, param("by")]);

    /** @type {Series | null | undefined} The latest, by which the choice of a grain stays in place while another loads. */
    #shown;

    render() {
        this.#shown = this.#series.value === undefined ? this.#shown : this.#series.value;
        return html`${this.#shown ? this.#toolbar(this.#shown) : nothing}
            ${this.#series.render((series) => (series ? this.#show(series) : empty("No dated posts", "No post has a date in this period. Try a longer one.")))}`;
    }

    /** @param {Series} series */
    #toolbar({ grain, grains, undated }) {
        return html`<div class="toolbar">
            ${picker("Count by", grains.map((each) => [each, `By ${each}`]), grains.find((each) => each === param("by")) ?? grain, (by) => go(here({ by })))}
            ${undated ? html`<span class="quiet">Leaves out ${count(undated, "post")} without a date.</span>` : nothing}
        </div>`;
    }

    /** @param {Series} series */
    #show({ grain, points }) {
        const posted = points.filter((point) => point.total);
        const rows = posted.map((point) => [
            html`<a href=${point.href()}>${point.name}</a>`,
            number(point.total),
            ...SENTIMENTS.map((sentiment) => number(point.counts[sentiment])),
            point.mean === null ? "" : signed(point.mean),
        ]);
        const busiest = posted.reduce((most, point) => (point.total > most.total ? point : most));
        return html`${chart(`Posts and their sentiment by ${grain}. The busiest has ${count(busiest.total, "post")}: ${busiest.name}.`, () => timeChart(points))}
            <details>
                <summary>As a table</summary>
                ${table("Posts by period", ["From", "Posts#", "Negative#", "Neutral#", "Positive#", "Mean sentiment#"], rows)}
            </details>`;
    }

    /**
     * The span of the months decides how fine the bars may be.
     * @returns {Promise<Series | null>}
     */
    async #fetch() {
        const months = await this.stats("month");
        const keys = months.flatMap(({ key }) => key ?? []);
        if (!keys.length) {
            return null;
        }
        const span = daysBetween(keys[0], keys[keys.length - 1]) + 30;
        const upTo = (/** @type {number} */ bars) => DAYS_IN.filter(([grain, days]) => grain === "month" || span / days <= bars).map(([grain]) => grain);
        const grains = upTo(MOST_BARS);
        const grain = grains.find((each) => each === param("by")) ?? upTo(USUAL_BARS)[0];
        const [totals, ...bySentiment] = await Promise.all([
            grain === "month" ? months : this.stats(grain),
            ...SENTIMENTS.map((sentiment) => this.stats(grain, [{ type: "sentiment", values: [sentiment] }])),
        ]);
        return { grain, grains, points: this.#points(grain, totals, bySentiment), undated: sum(months.filter(({ key }) => !key).map((month) => month.count)) };
    }

    /** @type {(grain: Grain, totals: import("../core/types.js").Group[], bySentiment: import("../core/types.js").Group[][]) => import("./time-chart.js").Point[]} */
    #points(grain, totals, bySentiment) {
        const [all, ...parts] = [totals, ...bySentiment].map((groups) => new Map(groups.map((group) => [group.key, group])));
        const keys = totals.flatMap(({ key }) => key ?? []);
        return periodsBetween(keys[0], keys[keys.length - 1], grain).map((from) => ({
            name: periodName(from, grain),
            total: all.get(from)?.count ?? 0,
            mean: all.get(from)?.mean_sentiment_score ?? null,
            counts: Object.fromEntries(SENTIMENTS.map((sentiment, at) => [sentiment, parts[at].get(from)?.count ?? 0])),
            href: (...filters) => this.postsLink({ type: "date_range", from, to: lastDayOf(from, grain), time_zone: TIME_ZONE }, ...filters),
        }));
    }
}

customElements.define("over-time", OverTime);
