import { html, nothing } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { Action } from "../core/action.js";
import { ApiError, get, pageOf, post } from "../core/api.js";
import { Component } from "../core/component.js";
import { moment } from "../core/format.js";
import { Pages } from "../core/pages.js";
import { table } from "../parts/layout.js";
import { empty } from "../parts/states.js";
import { fellShort, hasEnded, reportOf, standingOf, titleOf } from "./run-words.js";

/** @typedef {import("../core/types.js").Run} Run */

const EVERY_MILLIS = 1000;

/**
 * The runs of a dataset or an audience, kept up to date. It emits `runs-idle` when it finds all ended at first, and `run-ended` for
 * each that it sees end. Unless it shows all, it shows those that are under way or that it saw end, and the latest if that fell short.
 */
class RunList extends Component {
    static properties = { route: {}, showsAll: {}, started: {} };

    /** @type {Pages<Run>} */
    #runs = new Pages(this, (cursor, signal) => this.#fetch(cursor, signal), () => [this.route, this.started]);
    #cancel = new Action(this);
    #watched = new Set();
    #dismissed = new Set();
    #timer = 0;

    constructor() {
        super();
        this.route = "";
        this.showsAll = false;
        /** Counts the runs that the page has started since, each of which makes it look again. */
        this.started = 0;
    }

    connectedCallback() {
        super.connectedCallback();
        this.#schedule();
    }

    disconnectedCallback() {
        super.disconnectedCallback();
        clearTimeout(this.#timer);
    }

    render() {
        if (this.showsAll) {
            return this.#runs.rows((runs) => this.#cards(runs), () => empty("No runs yet", "Each search, import and analysis is listed here, with its report."));
        }
        const isNews = (/** @type {Run} */ run, /** @type {number} */ at) => this.#watched.has(run.id) || (at === 0 && fellShort(run));
        const news = (this.#runs.value?.data ?? []).filter(isNews).filter(({ id }) => !this.#dismissed.has(id));
        return news.length ? this.#cards(news) : nothing;
    }

    /** @type {(cursor: string | null, signal?: AbortSignal) => Promise<import("../core/api.js").Page<Run>>} */
    async #fetch(cursor, signal) {
        /** @type {import("../core/api.js").Page<Run>} */
        const page = await pageOf(`${this.route}/runs`, 20, cursor, signal);
        page.data.filter((run) => !hasEnded(run)).forEach(({ id }) => this.#watched.add(id));
        if (!cursor && page.data.length && page.data.every(hasEnded)) {
            this.emit("runs-idle");
        }
        return page;
    }

    #schedule() {
        this.#timer = setTimeout(() => this.#follow().then(() => this.isConnected && this.#schedule()), EVERY_MILLIS);
    }

    /** A reading that fails is made good by the next. */
    async #follow() {
        if (this.#runs.error) {
            await this.#runs.refresh();
        }
        await Promise.allSettled((this.#runs.value?.data ?? []).filter((run) => !hasEnded(run)).map(async (run) => this.#update(run, await get(`${this.route}/runs/${run.id}`))));
    }

    /** @type {(run: Run, now: Run) => void} */
    #update(run, now) {
        if (!hasEnded(run)) {
            Object.assign(run, now);
            this.requestUpdate();
            if (hasEnded(run)) {
                this.emit("run-ended");
            }
        }
    }

    /** @param {Run} run */
    async #stop(run) {
        try {
            this.#update(run, await post(`${this.route}/runs/${run.id}/cancel`, {}));
        } catch (error) {
            if (!(error instanceof ApiError && error.status === 409)) {
                throw error;
            }
        }
    }

    /** @param {Run[]} runs */
    #cards(runs) {
        return html`${this.#cancel.problem()}<ul class="stack runs">${runs.map((run) => this.#card(run))}</ul>`;
    }

    /** @param {Run} run */
    #card(run) {
        const { done, total } = run.progress;
        const { problems } = run.report;
        const dismiss = () => this.#dismissed.add(run.id) && this.requestUpdate();
        const button = hasEnded(run)
            ? this.showsAll ? nothing : html`<button class="plain" aria-label="Dismiss" @click=${dismiss}>✕</button>`
            : html`<button class="small" @click=${() => this.#cancel.run(() => this.#stop(run))}>Cancel the run</button>`;
        return html`<li class="card run ${hasEnded(run) && fellShort(run) ? "short" : run.status.type}">
            <div class="toolbar"><h2 class="grow"><bdi>${titleOf(run)}</bdi></h2><span class="quiet">${moment(run.created_at)}</span>${button}</div>
            ${hasEnded(run) ? nothing : html`<progress aria-label="Progress" max=${total || 1} value=${ifDefined(done || undefined)}></progress>`}
            <p role="status" aria-busy=${!hasEnded(run)}>${standingOf(run)}</p>
            ${hasEnded(run) ? reportOf(run).map((sentence) => html`<p class="quiet">${sentence}</p>`) : nothing}
            ${problems.length ? html`<details>
                <summary>The first that could not be used</summary>
                ${table("Skipped records", ["File", "Line#", "Why"], problems.map(({ file, line, reason }) => [file, line, reason]))}
            </details>` : nothing}
        </li>`;
    }
}

customElements.define("run-list", RunList);
