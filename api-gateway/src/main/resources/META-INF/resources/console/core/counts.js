import { post } from "./api.js";
import { router } from "./router.js";

// Counting reads every post, so panels that ask the same share one answer, and going back to them asks nothing again.

const KEPT_MILLIS = 60_000;

/** @type {Map<string, Promise<import("./types.js").Group[]>>} */
const kept = new Map();
let revision = 0;

/** Whatever is drawn from posts has this in its key. */
export const postsRevision = () => revision;

export function postsChanged() {
    revision++;
    kept.clear();
    router.dispatchEvent(new Event("change"));
}

/** @param {object} body of `mentions/stats` */
export function countPosts(body) {
    const key = JSON.stringify(body);
    const known = kept.get(key);
    if (known) {
        return known;
    }
    /** @type {Promise<import("./types.js").Group[]>} */
    const groups = post("mentions/stats", body);
    const forget = () => kept.get(key) === groups && kept.delete(key);
    kept.set(key, groups);
    groups.then(() => setTimeout(forget, KEPT_MILLIS), forget);
    return groups;
}
