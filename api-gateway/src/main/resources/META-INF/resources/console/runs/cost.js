import { html } from "lit";
import { count, number } from "../core/format.js";

/** @param {import("../core/types.js").Me} me */
export const freeCredits = ({ usage }) => (usage.credits_total === null ? null : usage.credits_total - usage.credits_used - usage.credits_held);

/**
 * What a run may cost, said before it starts.
 * @param {number} most credits
 * @param {string} rate such as "1 for each post that is stored"
 * @param {import("../core/types.js").Me} me
 */
export function cost(most, rate, me) {
    const free = freeCredits(me);
    const isShort = free !== null && free < most;
    const balance = free === null ? "Your account has no limit." : `You have ${number(free)}${isShort ? ", which is too few. Ask for less." : "."}`;
    return html`<p class="cost ${isShort ? "problem" : ""}" role="status"><strong>At most ${count(most, "credit")}:</strong> ${rate}. ${balance}</p>`;
}
