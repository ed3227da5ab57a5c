/** The figures of the painted schedule. */

import { element, find } from "../../dom.js";
import { money, number } from "../../format.js";
import { signed, write } from "../words.js";

/** @import {Board, Evaluation, Layer, Report, Spread} from "./types.js" */

/** A schedule tuned to the budget lands a little either side of it on a few days. */
const BUDGET_TOLERANCE = 1.02;

/**
 * @param {Board} board
 * @param {Report} report
 */
export function overBudget(board, report) {
  return report.spend.mean > BUDGET_TOLERANCE * board.budget;
}

/**
 * @param {Board} board
 * @param {Report} report
 */
export function showFigures(board, report) {
  const { without, with: discounted, gain, spend } = report;
  write("poorly-served", ...change(without.poorly_served, discounted.poorly_served));
  write("overload", ...change(without.overload, discounted.overload));
  write("gain", element("span", { class: tone(gain.mean) }, signed(gain.mean)));
  write("moved", number(report.moved_in_time.mean));
  write("moved-cells", `${number(report.moved_to_another_cell.mean)} to another cell`);
  const over = overBudget(board, report);
  write(
    "spend",
    element("span", { class: over ? "worse" : "" }, money(spend.mean, board.currency)),
  );
  const earned = report.further.new_revenue.mean;
  write(
    "budget",
    `${over ? "over" : "of"} a budget of ${money(board.budget, board.currency)}`,
    earned > 0 ? `; new requests bring ${money(earned, board.currency)}` : "",
  );
  find("#spent", HTMLProgressElement).value = over ? 1 : spend.mean / board.budget || 0;
}

/**
 * @param {Board} board
 * @param {Evaluation} evaluation
 * @param {Layer[]} layers
 * @returns {import("../../csv.js").Rows} a row for each cell and slot
 */
export function nodeRows({ cells, times }, { without, with: discounted }, layers) {
  const columns = [
    { name: "users_without", values: without.users },
    { name: "users_with", values: discounted.users },
    { name: "satisfaction_without", values: without.satisfaction },
    { name: "satisfaction_with", values: discounted.satisfaction },
    ...layers.map(({ application, contract, percent }) => ({
      name: `discount_percent ${application} ${contract}`,
      values: percent,
    })),
  ];
  return [
    ["cell", "time", "capacity", ...columns.map(({ name }) => name)],
    ...cells.flatMap(({ id, capacity }, cell) =>
      times.map((time, slot) => [
        id,
        time,
        capacity,
        ...columns.map(({ values }) => values[cell * times.length + slot]),
      ]),
    ),
  ];
}

/**
 * For a figure that is better low.
 * @param {Spread} before
 * @param {Spread} after
 */
function change(before, after) {
  const [from, to] = [number(before.mean), number(after.mean)];
  return from === to
    ? [to]
    : [
        element("span", { class: "muted" }, `${from} → `),
        element("span", { class: tone(before.mean - after.mean) }, to),
      ];
}

/** @param {number} improvement */
function tone(improvement) {
  return improvement > 0 ? "better" : improvement < 0 ? "worse" : "";
}
