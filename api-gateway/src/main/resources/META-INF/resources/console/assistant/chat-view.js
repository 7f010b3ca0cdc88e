import { html, nothing } from "lit";
import { Action } from "../core/action.js";
import { get, pageOf, post } from "../core/api.js";
import { Component } from "../core/component.js";
import { nameOf } from "../core/format.js";
import { Load } from "../core/load.js";
import { Pages } from "../core/pages.js";
import { go, link, param } from "../core/router.js";
import { submit } from "../parts/fields.js";
import { about, answer, prompt } from "./messages.js";

const SUGGESTIONS = ["What do people complain about?", "What do people love?", "What questions do people ask?", "How has it changed over time?"];

/** @type {Map<string, { text: string, chatId: Promise<string> }>} By chat. An answer may take longer than the user stays on its page. */
const unanswered = new Map();

/** One chat, or the start of one. It emits `answered`. */
class ChatView extends Component {
    static properties = { chatId: {}, asked: { state: true } };

    /** @type {Pages<import("../core/types.js").Message>} The newest first. */
    #messages = new Pages(this, async (cursor, signal) => (this.chatId ? pageOf(`chats/${this.chatId}/messages`, 20, cursor, signal) : { data: [], cursor: null }));

    /** @type {Load<import("../core/types.js").Dataset | null>} That which a new chat is to be about. */
    #dataset = new Load(this, async (signal) => (param("dataset") ? get(`datasets/${encodeURIComponent(param("dataset"))}`, signal) : null), () => param("dataset"));
    #ask = new Action(this);
    #newestShown = "";

    constructor() {
        super();
        this.chatId = "";
        this.asked = "";
    }

    connectedCallback() {
        super.connectedCallback();
        const question = unanswered.get(this.chatId);
        if (question) {
            this.#ask.run(() => this.#await(question));
        }
    }

    render() {
        return this.#messages.render(({ data }) => {
            const previews = data.flatMap(({ references }) => references).filter(({ type }) => type === "research_preview").map(({ id }) => id);
            return html`<div class="stack">
                ${this.#messages.moreButton("Show earlier messages")}
                <div class="stack" role="log" aria-label="Messages">
                    ${data.toReversed().map((message) => (message.role === "user" ? prompt(message.text) : answer(message, [...new Set(previews)])))}
                    ${this.#ask.busy ? html`${prompt(this.asked)}<p class="quiet working">Working on it. If it has to collect posts, that takes minutes.</p>` : nothing}
                </div>
                ${data.length || this.#ask.busy ? nothing : this.#suggestions()}${this.#ask.problem()}${this.#form()}
            </div>`;
        });
    }

    updated() {
        const newest = this.#messages.value?.data[0]?.id ?? "";
        if (newest !== this.#newestShown) {
            this.#newestShown = newest;
            [...this.querySelectorAll(".prompt")].at(-1)?.scrollIntoView({ block: this.querySelectorAll(".prompt").length > 1 ? "start" : "nearest" });
        }
    }

    #suggestions() {
        const dataset = this.#dataset.value;
        return html`<div class="card stack">
            <p>${dataset ? html`Ask about <strong><bdi>${nameOf(dataset)}</bdi></strong>.` : "Name a subject or a dataset. Without either, it looks at your newest dataset."}</p>
            <div class="chips">${SUGGESTIONS.map((text) => html`<button class="small" @click=${() => this.#ask.run(() => this.#send(text))}>${text}</button>`)}</div>
        </div>`;
    }

    #form() {
        const onSubmit = this.#ask.onSubmit((fields, form) => this.#send(fields.text("message")).then(() => form.reset()));
        const onKey = (/** @type {KeyboardEvent} */ key) => {
            if (key.key === "Enter" && !key.shiftKey && !key.isComposing) {
                key.preventDefault();
                this.querySelector("form")?.requestSubmit();
            }
        };
        return html`<form class="ask" @submit=${onSubmit}>
            <textarea name="message" rows="2" required maxlength="9900" aria-label="Your question" ?readonly=${this.#ask.busy} @keydown=${onKey}
                placeholder=${this.chatId ? "Ask a follow-up" : "Ask a question"}></textarea>
            ${submit("Ask", this.#ask)}
            <small>Free without an LLM. Where one is set up, an answer costs 15 credits, and may collect posts for more.</small>
        </form>`;
    }

    /** @param {string} text */
    #send(text) {
        const dataset = this.#dataset.value;
        const asked = post("ask", { message: dataset ? about(text, dataset.id) : text, chat_id: this.chatId });
        const question = { text, chatId: asked.then(({ chat_id }) => chat_id).finally(() => unanswered.delete(this.chatId)) };
        unanswered.set(this.chatId, question);
        return this.#await(question);
    }

    /** @param {{ text: string, chatId: Promise<string> }} question */
    async #await(question) {
        this.asked = question.text;
        const chatId = await question.chatId;
        this.emit("answered");
        if (this.chatId) {
            await this.#messages.refresh();
        } else if (this.isConnected) {
            go(link(`assistant/${chatId}`), { replace: true });
        }
    }
}

customElements.define("chat-view", ChatView);
