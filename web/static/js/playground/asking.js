/** Questions to the engine, of which only the newest is answered. */

import { ApiError, latestOnly, send } from "../api.js";
import { find } from "../dom.js";

const TAB = Math.random().toString(36).slice(2);
let turn = 0;

/**
 * Asks on a channel. The server drops an older question on the same channel.
 * @template T
 * @param {string} question the route's last part, which also names the channel
 * @param {object} body
 * @param {AbortSignal} signal
 * @returns {Promise<T>}
 */
export function ask(question, body, signal) {
  signal.throwIfAborted();
  const query = new URLSearchParams({ channel: `${TAB}-${question}`, turn: String(++turn) });
  return send("POST", `/api/playground/${question}?${query}`, body, signal);
}

/**
 * A task that refreshes a part of the page. A new call aborts the one before at once, and the part
 * says in `data-state` whether what it shows is ready, pending or refused.
 * @param {HTMLElement} part holds the `.refusal` that shows why a question was refused
 * @param {number} wait milliseconds in which a further change may come
 * @param {(signal: AbortSignal) => Promise<void>} task
 */
export function refresher(part, wait, task) {
  const refusal = find(":scope > .refusal", HTMLElement, part);
  return latestOnly(async (signal) => {
    part.dataset.state = "pending";
    await new Promise((resolve) => setTimeout(resolve, wait));
    signal.throwIfAborted();
    try {
      await task(signal);
      signal.throwIfAborted();
      part.dataset.state = "ready";
      refusal.hidden = true;
    } catch (error) {
      if (signal.aborted || !(error instanceof ApiError)) {
        throw error;
      }
      part.dataset.state = "refused";
      refusal.textContent = sentence(error.message);
      refusal.hidden = false;
    }
  });
}

/** @param {string} message */
export function sentence(message) {
  return message.charAt(0).toUpperCase() + message.slice(1).replace(/\.?$/, ".");
}

/**
 * Runs a task once its calls have paused. Browsers limit how often the address may change.
 * @param {() => unknown} task
 */
export function whenSettled(task) {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(task, 250);
  };
}
