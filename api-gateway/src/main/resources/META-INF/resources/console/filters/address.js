import { param } from "../core/router.js";

/** @typedef {import("../core/types.js").Filter} Filter */

/** @param {Filter[][]} groups as the API takes them: any group, and all of its filters */
export function filtersParam(groups) {
    const used = groups.filter((group) => group.length);
    return used.length ? JSON.stringify(used) : "";
}

/**
 * The filters in the address. One that was mangled is an error to show, since ignoring it would list the wrong things.
 * @returns {Filter[][]}
 */
export function filtersInAddress() {
    try {
        const groups = JSON.parse(param("filters") || "[]");
        if (groups.every((/** @type {Filter[]} */ group) => group.every((filter) => typeof filter.type === "string"))) {
            return groups;
        }
    } catch {
        // It is not even a list of lists.
    }
    return [[{ type: "unreadable" }]];
}
