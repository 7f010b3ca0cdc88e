import { compact, sum, words } from "../core/format.js";
import { colour } from "../core/theme.js";

/** @typedef {{ name: string, total: number, counts: Record<string, number>, mean: number | null, href: (...filters: import("../core/types.js").Filter[]) => string }} Point */

const MEAN = "Mean sentiment";

export const SENTIMENTS = ["negative", "neutral", "positive"];

/**
 * Stacked bars of posts, and under them the mean sentiment where there is one.
 * @param {Point[]} points
 * @returns {import("echarts").EChartsOption}
 */
export function timeChart(points) {
    const quiet = colour("quiet");
    const line = { lineStyle: { color: colour("rule") } };
    const unscored = (/** @type {Point} */ point) => point.total - sum(Object.values(point.counts));
    const hasMeans = points.some((point) => point.mean !== null);

    /** @type {(name: string, tone: string, data: { value: number, href: string }[]) => import("echarts").BarSeriesOption[]} */
    const bars = (name, tone, data) => (data.some(({ value }) => value) ? [{ name, type: "bar", stack: "posts", barMaxWidth: 36, color: colour(tone), data }] : []);

    /** @type {(gridIndex: number, show: boolean) => import("echarts").XAXisComponentOption} */
    const periods = (gridIndex, show) => ({ gridIndex, type: "category", show, data: points.map(({ name }) => name), axisLine: line, axisLabel: { color: quiet, hideOverlap: true, alignMaxLabel: "right" } });

    /** @type {import("echarts").LineSeriesOption} */
    const means = {
        name: MEAN,
        type: "line",
        xAxisIndex: 1,
        yAxisIndex: 1,
        color: colour("accent"),
        symbol: "circle",
        symbolSize: 7,
        showAllSymbol: true,
        connectNulls: true,
        data: points.map((point) => ({ value: point.mean === null ? "-" : point.mean.toFixed(2), href: point.href() })),
    };

    const series = [
        ...SENTIMENTS.flatMap((sentiment) => bars(words(sentiment), sentiment, points.map((point) => ({ value: point.counts[sentiment], href: point.href({ type: "sentiment", values: [sentiment] }) })))),
        ...bars("Not analysed", "unscored", points.map((point) => ({ value: unscored(point), href: point.href({ type: "has_sentiment", value: false }) }))),
    ];

    return {
        animation: false,
        textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
        // Drawn on the canvas, so that no markup is made from a string.
        tooltip: { trigger: "axis", renderMode: "richText", confine: true, backgroundColor: colour("card"), borderColor: colour("rule"), textStyle: { color: colour("text") } },
        axisPointer: { link: [{ xAxisIndex: "all" }] },
        legend: { top: 0, right: 0, data: series.map(({ name }) => String(name)), selectedMode: false, icon: "circle", itemWidth: 9, itemGap: 12, textStyle: { color: quiet } },
        // Neither may shrink to fit its labels, or the points would not stand under their bars.
        grid: [{ top: 36, bottom: hasMeans ? "42%" : 28 }, { top: "69%", bottom: 28 }].map((grid) => ({ ...grid, left: 44, right: 8, outerBoundsMode: "none" })),
        xAxis: [periods(0, !hasMeans), periods(1, hasMeans)],
        yAxis: [
            { minInterval: 1, splitNumber: 3, splitLine: line, axisLabel: { color: quiet, formatter: (/** @type {number} */ value) => compact(value) } },
            { gridIndex: 1, show: hasMeans, name: MEAN, nameGap: 6, nameTextStyle: { color: quiet, align: "left" }, min: -1, max: 1, interval: 1, splitLine: line, axisLabel: { color: quiet } },
        ],
        series: hasMeans ? [...series, means] : series,
    };
}
