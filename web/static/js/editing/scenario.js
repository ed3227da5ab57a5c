/** The scenario and revision that the page shows. */

import { get } from "../api.js";
import { find } from "../dom.js";

const { scenario, revision } = find("[data-scenario]", HTMLElement).dataset;

/**
 * Asks the API about the revision on show, even if a newer one has been saved since.
 * @template T
 * @param {string} part such as "congestion"
 * @param {Record<string, string | number | null>} [query]
 * @param {AbortSignal} [signal]
 * @returns {Promise<T>}
 */
export function read(part, query = {}, signal = undefined) {
  return get(`/api/scenarios/${scenario}/${part}`, { revision, ...query }, signal);
}

/**
 * @typedef {object} CellDay
 * @property {string} cell
 * @property {string[]} times
 * @property {number[]} background
 * @property {number[]} users
 * @property {number} threshold
 * @property {number} capacity
 * @property {boolean} estimated
 */

/**
 * @param {string} cell
 * @param {string | null} [dates] by default, the mean of all
 * @param {AbortSignal} [signal]
 * @returns {Promise<CellDay>}
 */
export function readDay(cell, dates = null, signal = undefined) {
  return read("congestion/day", { cell, dates }, signal);
}
