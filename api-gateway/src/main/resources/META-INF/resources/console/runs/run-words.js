import { count, number, percent, sourceName } from "../core/format.js";

/** @typedef {import("../core/types.js").Run} Run */

/** @type {Record<string, string>} */
const SHORTFALLS = {
    empty: "had nothing that matched",
    partial: "gave only a part",
    throttled: "reached its rate limit or its quota",
    blocked: "refused access",
    unavailable: "is not set up",
    failed: "could not be read",
};

/** @param {Run} run */
export const hasEnded = (run) => run.status.type === "completed" || run.status.type === "failed";

/** @param {Run} run */
export const errorOf = (run) => run.status.steps.flatMap((step) => step.error_message ?? []).join(" ");

/** @param {Run} run */
const nounOf = (run) => (run.kind ? "post" : "profile");

/** @param {Run} run */
export function titleOf({ kind, params }) {
    const query = params?.search_query;
    if (query) {
        return query.source_urls ? `Reading ${query.source_urls.length === 1 ? "an address" : `${query.source_urls.length} addresses`}` : `Search for “${query.search_query}”`;
    }
    return kind === "import" ? "Import" : kind === "backfill" ? "Analysis of the stored posts" : "Profiling";
}

/** @param {Run} run */
export function standingOf(run) {
    const { done, total } = run.progress;
    const stored = count(run.mentions_count ?? run.profile_count ?? 0, nounOf(run));
    if (run.status.type === "pending") {
        return "Waiting for its turn.";
    }
    if (run.status.type === "working") {
        return run.kind === "import" ? `${percent(total ? done / total : 0)} read, ${stored} so far.` : `${number(done)} of up to ${count(total, nounOf(run))}.`;
    }
    if (run.status.type === "completed") {
        return `Finished with ${stored}.`;
    }
    return run.cancelled ? `Cancelled. It kept ${stored}.` : `It failed, with ${stored}. ${errorOf(run)}`;
}

/**
 * What each source did, and whatever else fell short, a sentence for each.
 * @param {Run} run
 */
export function reportOf(run) {
    const { sources, warnings, skipped } = run.report;
    const bySource = sources.map(({ source, outcome, count: given, detail }) => {
        const gave = count(given, nounOf(run));
        const what = outcome === "ok" ? `gave ${gave}` : `${SHORTFALLS[outcome]}${given ? `, after ${gave}` : ""}`;
        return `${sourceName(source)} ${what}. ${detail && !errorOf(run).includes(detail) ? detail : ""}`;
    });
    return [...bySource, ...warnings, ...(skipped ? [`${count(skipped, "record")} could not be used.`] : [])];
}

/** @param {Run} run */
export const fellShort = ({ status, report }) => status.type === "failed" || report.skipped > 0 || report.warnings.length > 0
    || report.sources.some(({ outcome }) => outcome !== "ok");
