import { failure, loading } from "../parts/states.js";

/**
 * Keeps something loaded for an element: anew whenever its key changes, and never with a late answer to an old one.
 * @template T
 */
export class Load {
    /** @type {T | undefined} */
    value;

    /** @type {Error | undefined} */
    error;

    #host;
    #keyOf;
    #fetch;
    #key = "";
    #request = new AbortController();

    /**
     * @param {import("lit").ReactiveControllerHost} host
     * @param {(signal: AbortSignal) => Promise<T>} fetch
     * @param {() => unknown} keyOf what the value depends on
     */
    constructor(host, fetch, keyOf = () => null) {
        this.#host = host;
        this.#fetch = fetch;
        this.#keyOf = keyOf;
        host.addController(this);
    }

    hostUpdate() {
        const key = JSON.stringify(this.#keyOf());
        if (key !== this.#key) {
            this.#key = key;
            this.value = undefined;
            this.error = undefined;
            this.refresh();
        }
    }

    hostDisconnected() {
        this.#request.abort();
    }

    /** Loads it again. What there is stays on show until then. */
    async refresh() {
        this.#request.abort();
        this.#request = new AbortController();
        const { signal } = this.#request;
        const [outcome] = await Promise.allSettled([this.#fetch(signal)]);
        if (!signal.aborted) {
            this.value = outcome.status === "fulfilled" ? outcome.value : this.value;
            this.error = outcome.status === "rejected" ? outcome.reason : undefined;
            this.#host.requestUpdate();
        }
    }

    /** @param {(value: T) => unknown} show */
    render(show) {
        if (this.error) {
            return failure(this.error, () => this.refresh());
        }
        return this.value === undefined ? loading() : show(this.value);
    }
}
