import { html, nothing } from "lit";

/** Something that the user sets off. It runs once at a time, and its failure is kept to be shown. */
export class Action {
    busy = false;

    /** @type {Error | undefined} */
    error;

    #host;

    /** @param {import("lit").ReactiveControllerHost} host */
    constructor(host) {
        this.#host = host;
    }

    /** @param {() => Promise<unknown>} work */
    async run(work) {
        if (this.busy) {
            return;
        }
        this.busy = true;
        this.error = undefined;
        this.#host.requestUpdate();
        await work().catch((error) => (this.error = error));
        this.busy = false;
        this.#host.requestUpdate();
    }

    /**
     * A handler for a form's `submit`.
     * @param {(fields: Fields, form: HTMLFormElement) => Promise<unknown>} work
     */
    onSubmit(work) {
        return (/** @type {SubmitEvent} */ event) => {
            event.preventDefault();
            const form = /** @type {HTMLFormElement} */ (event.currentTarget);
            return this.run(() => work(new Fields(form), form));
        };
    }

    problem() {
        return this.error ? html`<p class="problem" role="alert">${this.error.message}</p>` : nothing;
    }
}

/** What a form holds. */
export class Fields {
    #data;

    /** @param {HTMLFormElement} form */
    constructor(form) {
        this.#data = new FormData(form);
    }

    /** @param {string} name */
    text(name) {
        return String(this.#data.get(name) ?? "");
    }

    /** @param {string} name */
    list(name) {
        return this.#data.getAll(name).map(String);
    }

    /** @param {string} name */
    has(name) {
        return this.#data.has(name);
    }
}

/** @param {Event} event of an input or a select */
export const valueOf = (event) => /** @type {HTMLInputElement} */ (event.target).value;
