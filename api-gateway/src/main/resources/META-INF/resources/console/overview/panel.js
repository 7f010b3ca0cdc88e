import { Component } from "../core/component.js";
import { countPosts, postsRevision } from "../core/counts.js";
import { TIME_ZONE } from "../core/format.js";
import { link, param } from "../core/router.js";
import { filtersParam } from "../filters/address.js";
import { daysAgo } from "./periods.js";

/** @typedef {import("../core/types.js").Filter} Filter */

/** A part of a dataset's overview. What it counts and what its links list are the same posts. */
export class Panel extends Component {
    /** @type {import("lit").PropertyDeclarations} */
    static properties = { datasetId: {} };

    constructor() {
        super();
        this.datasetId = "";
    }

    /** What its figures depend on. */
    get scope() {
        return [this.datasetId, param("days"), postsRevision()];
    }

    /**
     * Those filters, within the period that the address names.
     * @param {Filter[]} filters
     */
    within(filters) {
        const days = /^\d{1,4}$/.test(param("days")) ? Number(param("days")) : 0;
        return [days ? [{ type: "date_range", from: daysAgo(days - 1), time_zone: TIME_ZONE }, ...filters] : filters];
    }

    /**
     * @param {string} groupBy
     * @param {Filter[]} filters
     */
    stats(groupBy, filters = []) {
        return countPosts({ dataset_ids: [this.datasetId], group_by: groupBy, time_zone: TIME_ZONE, limit: 20, filters: this.within(filters) });
    }

    /** @param {Filter[]} filters */
    postsLink(...filters) {
        return link(`datasets/${this.datasetId}/mentions`, { filters: filtersParam(this.within(filters)) });
    }
}
