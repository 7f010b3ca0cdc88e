/** @typedef {Record<string, string | null | undefined>} Params An empty value leaves its name out. */

/** Where the console is served: the root, unless a proxy adds a prefix. */
export const BASE = new URL(document.baseURI);

/** Dispatches `change` after the address has changed. */
export const router = new EventTarget();

/** The current path, without the base and with no slash at either end. */
export const path = () => location.pathname.slice(BASE.pathname.length).replace(/\/$/, "");

/** @param {string} name */
export const param = (name) => new URLSearchParams(location.search).get(name) ?? "";

/**
 * @param {string} page a path under the base
 * @param {Params} params
 */
export function link(page, params = {}) {
    const query = new URLSearchParams();
    Object.entries(params).forEach(([name, value]) => value && query.set(name, value));
    return BASE.pathname + page + (query.size ? `?${query}` : "");
}

/**
 * The current address, with these parameters changed.
 * @param {Params} changes
 */
export const here = (changes) => link(path(), { ...Object.fromEntries(new URLSearchParams(location.search)), ...changes });

/**
 * @param {string} address
 * @param {{ replace?: boolean }} options
 */
export function go(address, { replace = false } = {}) {
    history[replace ? "replaceState" : "pushState"](replace ? null : { from: here({}) }, "", address);
    router.dispatchEvent(new Event("change"));
}

/**
 * Leaves the current address for that one, so that Back does not lead to either again.
 * @param {string} address
 */
export const leaveFor = (address) => (history.state?.from === address ? history.back() : go(address, { replace: true }));

/**
 * Takes over the links between pages, so that they load nothing anew.
 * @param {MouseEvent} click
 */
function follow(click) {
    const anchor = click.target instanceof Element ? click.target.closest("a[href]:not([target])") : null;
    const isPlain = !click.defaultPrevented && !click.ctrlKey && !click.metaKey && !click.shiftKey && !click.altKey;
    if (isPlain && anchor instanceof HTMLAnchorElement && anchor.href.startsWith(BASE.href)) {
        click.preventDefault();
        go(anchor.href);
    }
}

// The base was relative to the first address, and must not move with later ones.
document.querySelector("base")?.setAttribute("href", BASE.href);
addEventListener("click", follow);
addEventListener("popstate", () => router.dispatchEvent(new Event("change")));
