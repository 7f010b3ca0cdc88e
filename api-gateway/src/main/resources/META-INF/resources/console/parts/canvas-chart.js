import { html } from "lit";
import { Component } from "../core/component.js";
import { go } from "../core/router.js";
import { theme } from "../core/theme.js";

/** @typedef {import("echarts").EChartsOption} Option */

// ECharts empties its element through innerHTML. The page allows that, and no other markup from a string.
Reflect.get(window, "trustedTypes")?.createPolicy("default", { createHTML: (/** @type {string} */ markup) => (markup ? null : "") });

/** A chart by ECharts. A click on a mark goes to the `href` of its datum. */
class CanvasChart extends Component {
    static properties = { optionOf: { attribute: false }, description: {} };

    /** @type {import("echarts").ECharts | undefined} */
    #chart;
    #sizes = new ResizeObserver(() => this.#chart?.resize());
    #recolour = () => this.requestUpdate();

    constructor() {
        super();
        /** @type {() => Option} It is asked again when the colours change. */
        this.optionOf = () => ({});
        this.description = "";
    }

    connectedCallback() {
        super.connectedCallback();
        theme.addEventListener("change", this.#recolour);
        this.#sizes.observe(this);
    }

    disconnectedCallback() {
        super.disconnectedCallback();
        theme.removeEventListener("change", this.#recolour);
        this.#sizes.disconnect();
        this.#chart?.dispose();
        this.#chart = undefined;
    }

    render() {
        return html`<div class="canvas" role="img" aria-label=${this.description}></div>`;
    }

    async updated() {
        /** @type {typeof import("echarts")} */
        const echarts = await import("echarts/dist/echarts.esm.min.js");
        if (!this.isConnected) {
            return;
        }
        if (!this.#chart) {
            this.#chart = echarts.init(/** @type {HTMLElement} */ (this.querySelector(".canvas")));
            this.#chart.on("click", (mark) => go(/** @type {{ href: string }} */ (mark.data).href));
        }
        this.#chart.setOption(this.optionOf(), { notMerge: true });
    }
}

customElements.define("canvas-chart", CanvasChart);

/** @type {(description: string, optionOf: () => Option) => unknown} */
export const chart = (description, optionOf) => html`<canvas-chart .description=${description} .optionOf=${optionOf}></canvas-chart>`;
