/** The table of the most congested cells. */

import { latestOnly } from "../api.js";
import { element, find } from "../dom.js";
import { number, percent } from "../format.js";
import { fetchView, openCell } from "./views.js";

/**
 * @typedef {object} WorstCell
 * @property {string} cell
 * @property {number} capacity
 * @property {string} busiest_at
 * @property {import("./views.js").Sides<number>} peak
 * @property {import("./views.js").Sides<number>} overloaded_slots
 * @property {number} largest_discount_percent
 */

export const showWorstCells = latestOnly(async (signal) => {
  /** @type {WorstCell[]} */
  const cells = await fetchView("worst-cells", {}, signal);
  find("#worst-cells tbody", HTMLElement).replaceChildren(...cells.map(row));
});

/** @param {WorstCell} worst */
function row(worst) {
  const open = element("button", { type: "button", class: "link" }, worst.cell);
  open.addEventListener("click", () => openCell(worst.cell));
  /** @param {string} text */
  const figure = (text) => element("td", { class: "number" }, text);
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, open),
    figure(number(worst.capacity)),
    element("td", {}, worst.busiest_at),
    figure(change(worst.peak, number)),
    figure(change(worst.peak, (users) => percent(users / worst.capacity))),
    figure(change(worst.overloaded_slots, number)),
    figure(`${number(worst.largest_discount_percent)}%`),
  );
}

/**
 * @param {import("./views.js").Sides<number>} sides
 * @param {(value: number) => string} text
 */
function change(sides, text) {
  return sides.with === null ? text(sides.without) : `${text(sides.without)} → ${text(sides.with)}`;
}
