/** The parts of a result that the server gives to a run's page. */

import { changeView, viewed } from "../address.js";
import { get } from "../api.js";
import { find } from "../dom.js";

/**
 * @template T
 * @typedef {{without: T, with: T | null}} Sides `with` is null if the run has no loads
 */

/** @type {("without" | "with")[]} */
export const SIDES = ["without", "with"];

const runId = find("#views", HTMLElement).dataset.run;

/**
 * @template T
 * @param {string} name
 * @param {Record<string, string | number | null>} query beside the class and basis in the address
 * @param {AbortSignal} [signal]
 * @returns {Promise<T>}
 */
export function fetchView(name, query, signal) {
  const shared = { class: viewed("class"), basis: viewed("basis") };
  return get(`/api/runs/${runId}/views/${name}`, { ...shared, ...query }, signal);
}

/** @param {string} cell */
export function openCell(cell) {
  changeView({ cell });
  const section = find("#cell-day", HTMLElement);
  section.focus({ preventScroll: true });
  section.scrollIntoView({ block: "nearest" });
}
