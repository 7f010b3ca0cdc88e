/** Without it the session's cookie counts for nothing, which is what keeps other sites from using it. */
const OWN_PAGE = { "X-Earshot-Console": "1" };
const TRIES_WHEN_LIMITED = 4;
const UNREACHABLE = "Earshot cannot be reached. Check your connection, and that it is running.";

/** @type {Record<string, string | undefined>} Those that a form calls otherwise. */
const FIELDS = { q: "search", search_query: "topic", count: "number of posts", email: "e-mail address", research_question: "question", message: "question" };

/** @typedef {{ body?: unknown, signal?: AbortSignal }} Options */

/**
 * @template T
 * @typedef {{ data: T[], cursor: string | null }} Page
 */

/** A refusal, with a message that is fit to show. */
export class ApiError extends Error {
    /**
     * @param {number} status 0 when there was no answer
     * @param {string} message
     */
    constructor(status, message) {
        super(message);
        this.status = status;
    }
}

/** Dispatches `signed-out` when the session has ended. */
export const session = new EventTarget();

/**
 * @param {number} status
 * @param {string} text
 */
function refusal(status, text) {
    let envelope;
    try {
        envelope = JSON.parse(text);
    } catch {
        return new ApiError(status, status === 413 ? "That is too large to send." : UNREACHABLE);
    }
    if (envelope.error_code === "unauthorized") {
        session.dispatchEvent(new Event("signed-out"));
    }
    const [place, problem] = Object.entries(envelope.detail?.errors ?? {})[0] ?? [];
    return new ApiError(status, place ? `${subjectOf(place)} ${problem}.` : String(envelope.detail));
}

/** @param {string} place in a request, such as body.search_query.source_urls.2.url */
function subjectOf(place) {
    const parts = place.split(".");
    const field = parts.findLast((part) => !/^\d+$/.test(part)) ?? "";
    if (parts[2] === "source_urls" && parts[3]) {
        return `Address ${Number(parts[3]) + 1}`;
    }
    return `${parts[1] === "filters" ? "One of the filters cannot be used. Its" : "The"} ${FIELDS[field] ?? field.replaceAll("_", " ")}`;
}

/**
 * A page of charts can pass a low rate limit, so a short one is waited out.
 * @param {string} method
 * @param {string} path under the console's base
 * @param {Options} options
 */
export async function send(method, path, { body, signal } = {}) {
    for (let tried = 1; ; tried++) {
        const answer = await fetch(path, { method, signal, headers: OWN_PAGE, body: JSON.stringify(body) }).catch(() => {
            throw new ApiError(0, UNREACHABLE);
        });
        if (answer.ok) {
            return answer;
        }
        if (answer.status !== 429 || answer.headers.get("Retry-After") !== "1" || tried === TRIES_WHEN_LIMITED) {
            throw refusal(answer.status, await answer.text());
        }
        await new Promise((resolve) => setTimeout(resolve, 1000 * tried * (1 + Math.random())));
    }
}

/**
 * The whole envelope of a route under `/v1`. With a body it is a POST.
 * @param {string} path
 * @param {Options} options
 * @returns {Promise<any>}
 */
export async function call(path, options = {}) {
    const answer = await send(options.body === undefined ? "GET" : "POST", `v1/${path}`, options);
    return answer.status === 204 ? {} : answer.json();
}

/** @type {(path: string, signal?: AbortSignal) => Promise<any>} */
export const get = async (path, signal) => (await call(path, { signal })).data;

/** @type {(path: string, body: unknown, signal?: AbortSignal) => Promise<any>} */
export const post = async (path, body, signal) => (await call(path, { body, signal })).data;

/** @param {string} path */
export const remove = (path) => send("DELETE", `v1/${path}`);

/**
 * One page of a list that is read with GET.
 * @type {(path: string, limit: number, cursor: string | null, signal?: AbortSignal) => Promise<Page<any>>}
 */
export const pageOf = (path, limit, cursor, signal) => call(`${path}?limit=${limit}&cursor=${cursor ?? ""}`, { signal });

/**
 * Every row of such a list, the newest first.
 * @param {string} path
 * @param {AbortSignal} [signal]
 */
export async function all(path, signal) {
    let page = await pageOf(path, 100, null, signal);
    const rows = page.data;
    while (page.cursor) {
        page = await pageOf(path, 100, page.cursor, signal);
        rows.push(...page.data);
    }
    return rows;
}

/**
 * Unlike `fetch`, `XMLHttpRequest` tells how much has been sent.
 * @param {string} path
 * @param {File[]} files
 * @param {(share: number) => void} onProgress
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
export function upload(path, files, onProgress, signal) {
    const form = new FormData();
    files.forEach((file) => form.append("file", file));
    return new Promise((resolve, reject) => {
        const request = new XMLHttpRequest();
        request.open("POST", `v1/${path}`);
        Object.entries(OWN_PAGE).forEach(([name, value]) => request.setRequestHeader(name, value));
        request.upload.onprogress = (sent) => onProgress(sent.loaded / sent.total);
        request.onload = () => (request.status < 300 ? resolve() : reject(refusal(request.status, request.responseText)));
        request.onerror = () => reject(new ApiError(0, UNREACHABLE));
        request.onabort = () => reject(new ApiError(400, "The upload was stopped. Nothing was imported."));
        // Once all is sent, it is too late to stop.
        const stop = () => request.abort();
        signal.addEventListener("abort", stop);
        request.upload.onload = () => signal.removeEventListener("abort", stop);
        request.send(form);
        if (signal.aborted) {
            stop();
        }
    });
}

/**
 * Saves an export. One that breaks off saves nothing.
 * @param {string} path
 * @param {unknown} body
 * @param {string} name
 */
export async function download(path, body, name) {
    const file = await (await send("POST", `v1/${path}`, { body })).blob().catch(() => {
        throw new ApiError(0, "The export broke off. Try again.");
    });
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
