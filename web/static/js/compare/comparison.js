/** What the scripts of a comparison's page share. */

import { changeView } from "../address.js";
import { get } from "../api.js";
import { seriesColour } from "../charts/palette.js";
import { find } from "../dom.js";

/**
 * @typedef {object} Value
 * @property {number} mean
 * @property {number} p05
 * @property {number} p95
 * @property {number | null} difference
 *
 * @typedef {object} Comparison
 * @property {{id: number, letter: string, name: string, currency: string}[]} runs
 * @property {{id: string, group: string, label: string, unit: string, values: (Value | null)[]}[]} figures
 * @property {{group: string, label: string, values: string[]}[]} settings
 */

const { runs, baseline } = find("#comparison", HTMLElement).dataset;

export const BASELINE = Number(baseline);

/**
 * @template T
 * @param {string} path under /api/compare
 * @param {Record<string, string | null>} [query]
 * @param {AbortSignal} [signal]
 * @returns {Promise<T>}
 */
export function fetchCompared(path, query = {}, signal = undefined) {
  return get(`/api/compare${path}`, { runs, baseline, ...query }, signal);
}

/** @param {string} letter a run's, from A */
export function colourOf(letter) {
  return seriesColour(letter.charCodeAt(0) - "A".charCodeAt(0));
}

/** @param {string} cell */
export function openCell(cell) {
  changeView({ cell });
  const section = find("#cell-day", HTMLElement);
  section.focus({ preventScroll: true });
  section.scrollIntoView({ block: "nearest" });
}
