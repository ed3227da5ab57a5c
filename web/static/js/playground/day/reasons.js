/** A customer's choice in words and as a table. All its figures come from the server. */

import { element } from "../../dom.js";
import { counted, fixed, money } from "../../format.js";
import { listed, minus } from "../words.js";

/** @import {Board} from "./types.js" */

/**
 * @typedef {object} Option
 * @property {number} slot
 * @property {number} preference
 * @property {number} discount
 * @property {number} percent
 * @property {number} utility
 * @property {boolean} taken_without
 * @property {boolean} taken_with
 * @property {number | null} needed_percent
 *
 * @typedef {{application: string, requests: number, sensitivity: number, options: Option[]}} Demand
 *
 * @typedef {object} Explanation
 * @property {string} id
 * @property {string} contract
 * @property {number} count
 * @property {string[]} trajectory
 * @property {boolean} competes
 * @property {Demand[]} demands
 */

/**
 * @param {Board} board
 * @param {Explanation} customer
 * @param {Demand} demand
 * @returns {string}
 */
export function reason(board, customer, { application, requests, sensitivity, options }) {
  /** @param {Option} option */
  const place = ({ slot }) => `${board.times[slot]} in ${customer.trajectory[slot]}`;
  const left = options.filter((option) => option.taken_without && !option.taken_with);
  const joined = options.filter((option) => option.taken_with && !option.taken_without);
  const opening = `${counted(requests, "request")} of ${application}`;
  if (joined.length > 0) {
    const gains = joined.map(
      (option) =>
        `Takes ${place(option)}, ` +
        (option.discount > 0
          ? `where ${money(option.discount, board.currency)} off lifts ${minus(option.preference)} to ${minus(option.utility)}.`
          : `worth ${minus(option.utility)}.`),
    );
    const losses = left.map((option) => `${place(option)} (worth ${minus(option.utility)})`);
    const rule = `${opening}, at sensitivity ${minus(sensitivity)}.`;
    return `${rule} Gives up ${listed(losses)}. ${gains.join(" ")}`;
  }
  const [nearest] = options
    .filter((option) => option.needed_percent !== null)
    .sort((a, b) => Number(a.needed_percent) - a.percent - Number(b.needed_percent) + b.percent);
  const kept = listed(options.filter((o) => o.taken_with).map(({ slot }) => board.times[slot]));
  const why = customer.competes ? "" : ": nothing else is worth more";
  const stays =
    requests > 0
      ? `${opening} ${requests > 1 ? "stay" : "stays"} at ${kept}${why}.`
      : `${opening}.`;
  return nearest
    ? `${stays} More than ${fixed(Number(nearest.needed_percent), 1)}% off at ${place(nearest)} would move one.`
    : stays;
}

/**
 * @param {Board} board
 * @param {Explanation} customer
 */
export function timeline(board, customer) {
  const times = board.times.map((time) => element("th", { scope: "col" }, time.replace(":00", "")));
  const rows = customer.demands.flatMap((demand) => {
    const name = customer.demands.length > 1 ? ` (${demand.application})` : "";
    /** @type {(title: string, show: (option: Option) => Node | string) => HTMLElement} */
    const row = (title, show) => demandRow(board, demand, title + name, show);
    return [
      row("Preference", ({ preference }) => minus(preference)),
      row("Discount", ({ percent }) => (percent > 0 ? `${fixed(percent, 0)}%` : "")),
      row("Worth", ({ utility }) => minus(utility)),
      row("Without discounts", (option) => mark(option.taken_without, "before")),
      row("With discounts", (option) => mark(option.taken_with, "after")),
    ];
  });
  return [
    element("thead", {}, element("tr", {}, element("th", { scope: "col" }, "Time"), ...times)),
    element("tbody", {}, stays(customer.trajectory), ...rows),
  ];
}

/**
 * @param {Board} board
 * @param {Demand} demand
 * @param {string} title
 * @param {(option: Option) => Node | string} show
 */
function demandRow(board, demand, title, show) {
  const cells = board.times.map((_, slot) => {
    const option = demand.options.find((allowed) => allowed.slot === slot);
    const state = option?.taken_with ? "allowed taken" : "allowed";
    return option ? element("td", { class: state }, show(option)) : element("td");
  });
  return element("tr", {}, element("th", { scope: "row" }, title), ...cells);
}

/** @param {string[]} trajectory */
function stays(trajectory) {
  const starts = [...trajectory.keys()].filter((slot) => trajectory[slot] !== trajectory[slot - 1]);
  const cells = starts.map((start, stay) => {
    const colspan = String((starts[stay + 1] ?? trajectory.length) - start);
    return element(
      "td",
      { colspan, class: "stay", title: trajectory[start] },
      element("span", {}, trajectory[start]),
    );
  });
  return element("tr", {}, element("th", { scope: "row" }, "Cell"), ...cells);
}

/**
 * @param {boolean} taken
 * @param {string} kind
 */
function mark(taken, kind) {
  return taken
    ? element("i", { class: `request ${kind}`, role: "img", "aria-label": "request" })
    : "";
}
