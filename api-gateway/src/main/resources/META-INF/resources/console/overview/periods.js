import { calendar } from "../core/format.js";

// Dates of the calendar, written as 2026-01-31. The arithmetic is in UTC, where every day is as long.

/** @typedef {"day" | "week" | "month"} Grain */

const DAY = 86_400_000;

/** @param {Date} date */
const written = (date) => date.toISOString().slice(0, 10);

/** @type {(date: string, days: number) => string} */
const plusDays = (date, days) => written(new Date(Date.parse(date) + days * DAY));

/** @type {(from: string, to: string) => number} */
export const daysBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / DAY;

/** @param {number} days before the viewer's today */
export function daysAgo(days) {
    const now = new Date();
    return plusDays(written(new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()))), -days);
}

/** @type {(first: string, grain: Grain) => string} */
export const lastDayOf = (first, grain) => (grain === "month" ? plusDays(`${plusDays(first, 31).slice(0, 7)}-01`, -1) : plusDays(first, grain === "week" ? 6 : 0));

/**
 * The first days of all periods from one to another, also of those in which nothing was posted.
 * @type {(first: string, last: string, grain: Grain) => string[]}
 */
export function periodsBetween(first, last, grain) {
    const periods = [first];
    while (periods[periods.length - 1] < last) {
        periods.push(plusDays(lastDayOf(periods[periods.length - 1], grain), 1));
    }
    return periods;
}

/** @type {(first: string, grain: Grain) => string} */
export const periodName = (first, grain) => calendar(first, grain === "month" ? { month: "short", year: "numeric" } : undefined);
