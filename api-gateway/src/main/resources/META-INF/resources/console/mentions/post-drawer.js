import { html, nothing } from "lit";
import { ApiError, get, post } from "../core/api.js";
import { Component } from "../core/component.js";
import { percent, words } from "../core/format.js";
import { Load } from "../core/load.js";
import { here, leaveFor, param } from "../core/router.js";
import { facts, outside, tags, webAddress } from "../parts/layout.js";
import { modal } from "../parts/modal.js";
import { remoteImage } from "../parts/remote-image.js";
import { byline, figures } from "./post-parts.js";
import { thread } from "./thread.js";

/** @typedef {import("../core/types.js").Mention} Mention */

const LONGEST_TEXT = 100_000;
const MOST_PREVIEWS = 10;

/**
 * @param {AbortSignal} signal
 * @returns {Promise<Mention>}
 */
async function find(signal) {
    const [, source, id] = /^([^:]*):?(.*)$/s.exec(param("post")) ?? [];
    const [collected] = await post("mentions", { post_refs: [{ source, id }], max_text_length: LONGEST_TEXT }, signal);
    if (collected) {
        return collected;
    }
    const previews = param("previews").split(",").filter((preview) => /^rp_\w+$/.test(preview)).slice(0, MOST_PREVIEWS);
    const lists = await Promise.allSettled(previews.map((preview) => get(`research_previews/${preview}`, signal)));
    const previewed = lists.flatMap((list) => (list.status === "fulfilled" ? list.value.posts : [])).find((each) => each.source === source && each.id === id);
    return previewed ? { ...previewed, author: { title: previewed.author } } : Promise.reject(new ApiError(404, "This post is not in your account."));
}

/** @param {Record<string, string> | null | undefined} scores */
const likely = (scores) => Object.entries(scores ?? {})
    .filter(([, score]) => Number(score) >= 0.1)
    .sort(([, a], [, b]) => Number(b) - Number(a))
    .map(([name, score]) => `${words(name)} ${percent(Number(score))}`)
    .join(", ");

/** @param {Mention} post */
function analysis(post) {
    if (!post.analysis_engine) {
        return html`<p class="quiet">This post has not been analysed.</p>`;
    }
    const labels = { Category: post.category, Intention: post.content_intention, Tone: post.tone_of_voice?.text, Structure: post.narrative_structure?.text };
    return facts([
        ["Sentiment", likely(post.sentiment)],
        ["Emotions", likely(post.emotions)],
        ...Object.entries(labels).map(([name, label]) => /** @type {[string, unknown]} */ ([name, label && words(label)])),
        ["Topics", tags(post.content_topics?.map(({ text }) => text))],
        ["Brands", tags(post.mentioned_brands)],
        ["Names", tags(post.entities)],
        ["Hook", post.hook?.text],
        ["Call to action", post.cta?.text],
        ["Questions", post.questions?.map(({ text }) => text).join(" ")],
        ["Made by", post.analysis_engine === "local" ? "Earshot's own models" : post.analysis_engine],
    ]);
}

/** @param {import("../core/types.js").Media} media */
const attachment = ({ type, version_list, description }) => html`<figure>
    ${type === "image" ? remoteImage(version_list[0]?.url, description ?? "A picture in the post") : outside(version_list[0]?.url, "A video")}
    ${description ? html`<figcaption class="quiet" dir="auto">${description}</figcaption>` : nothing}
</figure>`;

/** The post that `post` in the address names, with its analysis and its thread. */
class PostDrawer extends Component {
    #post = new Load(this, find, () => param("post"));

    render() {
        const original = (/** @type {Mention} */ { url }) => (webAddress(url) ? html`<p>${outside(url, `Open the original on ${webAddress(url)?.host}`)}</p>` : nothing);
        const content = this.#post.render((post) => html`<article class="stack">
            ${byline(post)}
            ${post.title ? html`<h3 class="title" dir="auto">${post.title}</h3>` : nothing}
            ${post.text ? html`<p class="verbatim" dir="auto">${post.text}</p>` : nothing}
            ${post.media?.map(attachment)}
            ${post.transcript ? html`<details><summary>Transcript</summary><p class="verbatim" dir="auto">${post.transcript}</p></details>` : nothing}
            ${figures(post)}${original(post)}
            <h3>Analysis</h3>${analysis(post)}
            <h3>Comments</h3>${thread(post)}
        </article>`);
        return modal("Post", content, () => leaveFor(here({ post: "", previews: "" })), "drawer");
    }
}

customElements.define("post-drawer", PostDrawer);
