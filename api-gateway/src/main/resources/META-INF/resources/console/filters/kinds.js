import { TIME_ZONE, sourceName, words } from "../core/format.js";

/** @typedef {import("../core/types.js").Filter} Filter */
/** @typedef {Record<string, string[]>} Values What a filter's inputs hold, by their names. */
/** @typedef {{ name: string, label: string, type: "text" | "number" | "date" | "one" | "several", choices?: import("../parts/fields.js").Choices }} Input */

/**
 * How one kind of filter is edited. Adding a filter to the builder is one entry in a list below.
 * @typedef {object} Kind
 * @property {string} type
 * @property {string} label
 * @property {Input[]} inputs
 * @property {(filter: Filter) => Record<string, unknown>} read a value, or a list of them, for each input
 * @property {(values: Values) => object} write
 */

export const SOURCES = ["reddit", "tiktok", "youtube", "instagram", "linkedin", "x", "bluesky", "mastodon", "hackernews", "lemmy", "rss", "other", "sample"];

const INTENTIONS = ["question", "complaint", "praise", "recommendation", "promotion", "purchase_intent", "news", "experience", "opinion", "humor"];
const TONES = ["neutral", "curious", "frustrated", "worried", "sad", "enthusiastic", "grateful", "humorous", "promotional"];

/** @type {Input[]} */
const COMPARISON = [
    { name: "how", label: "Comparison", type: "one", choices: [["greater_than", "over"], ["less_than", "under"]] },
    { name: "value", label: "Number", type: "number" },
];

/** @type {(type: string, label: string, names: string[], show?: (name: string) => string) => Kind} */
const among = (type, label, names, show = words) => ({
    type,
    label,
    inputs: [{ name: "values", label, type: "several", choices: names.map((name) => [name, show(name)]) }],
    read: ({ values }) => ({ values }),
    write: ({ values }) => ({ values }),
});

/** @type {(type: string, label: string) => Kind} */
const named = (type, label) => ({ ...among(type, label, []), inputs: [{ name: "values", label, type: "text" }] });

/** @type {(type: string, label: string) => Kind} */
const yesOrNo = (type, label) => ({
    type,
    label,
    inputs: [{ name: "value", label, type: "one", choices: [["true", "yes"], ["false", "no"]] }],
    read: ({ value }) => ({ value }),
    write: ({ value }) => ({ value: value[0] === "true" }),
});

/** @type {(type: string, label: string) => Kind} */
const figure = (type, label) => ({
    type,
    label,
    inputs: COMPARISON,
    read: ({ operator }) => ({ how: operator?.type, value: operator?.value }),
    write: ({ how, value }) => ({ operator: { type: how[0], value: Number(value[0]) } }),
});

const METRIC = figure("metric_change", "Engagement");

/** @type {Kind[]} */
export const MENTION_FILTERS = [
    among("sentiment", "Sentiment", ["negative", "neutral", "positive"]),
    {
        type: "keyword",
        label: "Keyword",
        inputs: [
            { name: "operator", label: "Has or lacks", type: "one", choices: [["is", "has"], ["is_not", "lacks"]] },
            { name: "value", label: "One or two words", type: "text" },
        ],
        read: ({ operator, value }) => ({ operator, value }),
        write: ({ operator, value }) => ({ operator: operator[0], value: value[0] }),
    },
    {
        type: "date_range",
        label: "Posted",
        inputs: [{ name: "from", label: "from", type: "date" }, { name: "to", label: "to", type: "date" }],
        read: ({ from, to }) => ({ from, to }),
        write: ({ from, to }) => ({ from: from[0], to: to[0], time_zone: TIME_ZONE }),
    },
    among("dominant_emotion", "Emotion", ["joy", "sadness", "anger", "fear", "surprise", "disgust", "neutral"]),
    among("source", "Source", SOURCES, sourceName),
    named("content_topic", "Topic"),
    {
        ...named("mentioned_brands", "Brand"),
        read: ({ operator }) => ({ values: operator?.values ?? operator?.value }),
        write: ({ values }) => ({ operator: { type: "any_of", values } }),
    },
    named("username", "Author"),
    among("content_intention", "Intention", INTENTIONS),
    among("tone_of_voice", "Tone", TONES),
    {
        ...METRIC,
        inputs: [{ name: "metric", label: "Figure", type: "one", choices: [["likes", "likes"], ["comments", "comments"], ["views", "views"]] }, ...COMPARISON],
        read: (filter) => ({ ...METRIC.read(filter), metric: filter.metric }),
        write: (values) => ({ ...METRIC.write(values), metric: values.metric[0] }),
    },
    named("language", "Language code"),
    yesOrNo("has_media", "Has a picture or video"),
    yesOrNo("has_sentiment", "Has a sentiment"),
];

/** @type {Kind[]} */
export const PROFILE_FILTERS = [
    named("interest_clusters", "Interest"),
    named("content_niche", "Niche"),
    among("source", "Source", SOURCES, sourceName),
    among("creator_tier", "Reach", ["nano", "micro", "mid", "macro", "mega"]),
    named("location_country", "Country"),
    figure("follower_count", "Followers"),
    figure("authenticity_score", "Authenticity"),
    yesOrNo("is_verified", "Verified"),
];
