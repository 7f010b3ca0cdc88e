// The words are English, so numbers and dates are too, in the viewer's variety of it where they have one.
const LOCALE = new Intl.DateTimeFormat().resolvedOptions().locale.replace(/^(?!en\b).*/, "en-GB");

export const TIME_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** @type {Record<string, string>} */
const SOURCES = {
    tiktok: "TikTok",
    youtube: "YouTube",
    linkedin: "LinkedIn",
    hackernews: "Hacker News",
    rss: "Feeds",
    other: "Files",
    sample: "Sample (invented)",
};

/** @param {number} value */
export const number = (value) => value.toLocaleString(LOCALE, { maximumFractionDigits: 2 });

/** @param {number} value */
export const compact = (value) => (Math.abs(value) < 10_000 ? number(value) : value.toLocaleString(LOCALE, { notation: "compact" }));

/** @param {number} share from 0 to 1 */
export const percent = (share) => (share > 0 && share < 0.005 ? "<1%" : share.toLocaleString(LOCALE, { style: "percent" }));

/** @param {number} score */
export const signed = (score) => score.toLocaleString(LOCALE, { signDisplay: "exceptZero", minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** @type {(value: number, noun: string) => string} */
export const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? "" : "s"}`;

/** @param {string | number} time ISO, or Unix seconds */
const dateOf = (time) => new Date(typeof time === "number" ? time * 1000 : time);

/** @param {string | number} time */
export const day = (time) => dateOf(time).toLocaleDateString(LOCALE, { dateStyle: "medium" });

/** @param {string | number} time */
export const moment = (time) => dateOf(time).toLocaleString(LOCALE, { dateStyle: "medium", timeStyle: "short" });

/**
 * A date of the calendar, which is the same in every zone.
 * @param {string} date such as 2026-01-31
 * @param {Intl.DateTimeFormatOptions} style
 */
export const calendar = (date, style = { dateStyle: "medium" }) => new Date(date).toLocaleDateString(LOCALE, { ...style, timeZone: "UTC" });

/** @param {string} name such as purchase_intent */
export const words = (name) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

/** @param {string} source */
export const sourceName = (source) => (Object.hasOwn(SOURCES, source) ? SOURCES[source] : words(source));

/** @param {{ name: string | null }} container */
export const nameOf = (container) => container.name?.trim() || "Untitled";

/** @param {string[]} items */
export const listed = (items) => new Intl.ListFormat(LOCALE).format(items);

/** @param {number[]} values */
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/**
 * @param {Record<string, string> | null | undefined} scores
 * @returns {string | undefined} the class with the highest
 */
export const likeliest = (scores) => Object.entries(scores ?? {}).sort(([, a], [, b]) => Number(b) - Number(a))[0]?.[0];
