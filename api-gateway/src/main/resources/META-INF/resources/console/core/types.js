// The API's objects, as far as the console reads them. openapi.yaml describes them in full.

/** @typedef {{ id: string, email: string, administrator: boolean }} User */
/** @typedef {{ name: string, user: User, usage: { credits_total: number | null, credits_used: number, credits_held: number } }} Me */
/** @typedef {{ id: string, name: string | null, mentions_count: number, created_at: string, updated_at: string }} Dataset */
/** @typedef {{ id: string, name: string | null, profile_count: number, created_at: string, updated_at: string }} Audience */
/** @typedef {{ source: string, providers: { name: string, configured: boolean, needs: string[], note: string | null }[] }} Source */
/** @typedef {{ key: string | null, source?: string, count: number, likes: number, comments: number, mean_sentiment_score: number | null }} Group */
/** @typedef {{ source: string, id: string }} PostRef */
/** @typedef {{ type: string, [key: string]: any }} Filter */
/** @typedef {{ title: string | null, title_url: string | null, headline: string | null }} Author */
/** @typedef {{ id: string, parent_id: string | null, author: Author, text: string, num_likes: number, created_at: number | null }} Comment */
/** @typedef {{ type: string, version_list: { url: string }[], description: string | null }} Media */
/** @typedef {{ text: string }} Phrase */
/** @typedef {{ item_id: string, title: string, synopsis: string, post_count: number, mean_sentiment_score: number, post_refs: PostRef[] }} Theme */
/** @typedef {{ id: string, research_question: string | null, summary: string, posts_read: number, items: Theme[], created_at: string }} Pattern */
/** @typedef {{ id: string, role: "user" | "assistant", text: string, references: { type: string, id: string }[] }} Message */

/**
 * @typedef {object} Run
 * @property {string} id
 * @property {string} [dataset_id]
 * @property {string} [audience_dataset_id]
 * @property {"search" | "import" | "backfill"} [kind]
 * @property {{ type: string, steps: { error_message: string | null }[] }} status
 * @property {boolean} cancelled
 * @property {{ search_query: { search_query?: string, source_urls?: unknown[] } | null }} [params]
 * @property {number} [mentions_count]
 * @property {number} [profile_count]
 * @property {{ done: number, total: number }} progress
 * @property {Report} report
 * @property {string} created_at
 */

/**
 * @typedef {object} Report
 * @property {{ source: string, provider: string | null, outcome: string, count: number, detail: string | null }[]} sources
 * @property {number} skipped
 * @property {{ file: string, line: number, reason: string }[]} problems
 * @property {string[]} warnings
 */

/**
 * @typedef {object} Mention
 * @property {string} source
 * @property {string} id
 * @property {Author} author
 * @property {string | null} title
 * @property {string} text
 * @property {string | null} url
 * @property {number | null} created_at
 * @property {number | null} num_likes
 * @property {number | null} num_comments
 * @property {number} [num_views]
 * @property {boolean} [are_views_estimated]
 * @property {string[]} [unknown_counts]
 * @property {Media[]} [media]
 * @property {string | null} [transcript]
 * @property {Record<string, string> | null} [sentiment]
 * @property {Record<string, string> | null} [emotions]
 * @property {string | null} [category]
 * @property {string | null} [content_intention]
 * @property {Phrase | null} [tone_of_voice]
 * @property {Phrase | null} [narrative_structure]
 * @property {Phrase | null} [hook]
 * @property {Phrase | null} [cta]
 * @property {Phrase[] | null} [content_topics]
 * @property {Phrase[] | null} [questions]
 * @property {string[] | null} [mentioned_brands]
 * @property {string[] | null} [entities]
 * @property {string | null} [analysis_engine]
 * @property {Comment[] | null} [comments]
 */

/**
 * @typedef {object} Profile
 * @property {string} id
 * @property {string} source
 * @property {string} username
 * @property {string | null} display_name
 * @property {{ url: string } | null} avatar
 * @property {string | null} bio
 * @property {string | null} summary
 * @property {string | null} external_link
 * @property {number | null} follower_count
 * @property {number | null} content_count
 * @property {number | null} score
 * @property {number | null} authenticity_score
 * @property {string | null} authenticity_reason
 * @property {string | null} creator_tier
 * @property {string | null} posting_cadence
 * @property {string | null} location_country
 * @property {string | null} location_city
 * @property {string | null} occupation
 * @property {string | null} communication_tone
 * @property {string[] | null} content_niche
 * @property {string[] | null} interest_clusters
 * @property {string[] | null} brand_affinities
 * @property {Record<string, number> | null} ocean
 */

export {};
