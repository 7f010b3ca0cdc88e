import { html, nothing } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { keyed } from "lit/directives/keyed.js";
import { pageOf, remove } from "../core/api.js";
import { Component } from "../core/component.js";
import { Pages } from "../core/pages.js";
import { go, link } from "../core/router.js";
import { formButton } from "../parts/form-button.js";
import { heading } from "../parts/layout.js";
import "./chat-view.js";

class AssistantPage extends Component {
    static properties = { chatId: {} };

    /** @type {Pages<{ id: string, title: string }>} */
    #chats = new Pages(this, (cursor, signal) => pageOf("chats", 30, cursor, signal));

    constructor() {
        super();
        this.chatId = "";
    }

    render() {
        const actions = this.chatId ? html`<a class="button primary" href=${link("assistant")}>New chat</a>${this.#deleteButton()}` : nothing;
        return html`${heading("Assistant", "Ask about your posts. Every quote is checked against the post that it cites.", actions)}
            <div class="chat-layout">
                ${keyed(this.chatId, html`<chat-view .chatId=${this.chatId} @answered=${() => this.#chats.refresh()}></chat-view>`)}
                <nav class="chats" aria-label="Your chats">
                    <h2>Your chats</h2>
                    ${this.#chats.rows(
                        (chats) => html`<ul>${chats.map(({ id, title }) => html`<li>
                            <a href=${link(`assistant/${id}`)} aria-current=${ifDefined(id === this.chatId ? "page" : undefined)}><bdi class="clamped">${title}</bdi></a>
                        </li>`)}</ul>`,
                        () => html`<p class="quiet">None yet. Only you will see them.</p>`,
                    )}
                </nav>
            </div>`;
    }

    #deleteButton() {
        return formButton({
            label: "Delete the chat",
            title: "Delete this chat?",
            content: html`<p>Any datasets that it made stay. This cannot be undone.</p>`,
            confirm: "Delete for good",
            dangerous: true,
            work: async () => {
                await remove(`chats/${this.chatId}`);
                go(link("assistant"));
                await this.#chats.refresh();
            },
        });
    }
}

customElements.define("assistant-page", AssistantPage);
