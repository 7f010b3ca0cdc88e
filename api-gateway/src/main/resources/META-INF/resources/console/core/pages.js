import { html, nothing } from "lit";
import { Action } from "./action.js";
import { Load } from "./load.js";

/**
 * A list that is read page by page, as the user asks for more.
 * @template T
 * @extends {Load<import("./api.js").Page<T>>}
 */
export class Pages extends Load {
    #fetch;
    #more;

    /**
     * @param {import("lit").ReactiveControllerHost} host
     * @param {(cursor: string | null, signal?: AbortSignal) => Promise<import("./api.js").Page<T>>} fetch
     * @param {() => unknown} [keyOf]
     */
    constructor(host, fetch, keyOf) {
        super(host, (signal) => fetch(null, signal), keyOf);
        this.#fetch = fetch;
        this.#more = new Action(host);
    }

    /**
     * @param {(rows: T[]) => unknown} show
     * @param {() => unknown} whenEmpty
     */
    rows(show, whenEmpty) {
        return this.render((list) => (list.data.length ? html`${show(list.data)}${this.moreButton("Show more")}` : whenEmpty()));
    }

    /** @param {string} label */
    moreButton(label) {
        const list = this.value;
        if (!list?.cursor) {
            return nothing;
        }
        const extend = async () => {
            const next = await this.#fetch(list.cursor);
            Object.assign(list, { data: [...list.data, ...next.data], cursor: next.cursor });
        };
        return html`<div class="more">
            ${this.#more.problem()}
            <button aria-disabled=${this.#more.busy} @click=${() => this.#more.run(extend)}>${label}</button>
        </div>`;
    }
}
