/** The scenario that an import would save: its sizes, its load curve and its fullest cell. */

import { cellDay } from "../charts/cellDay.js";
import { Chart } from "../charts/chart.js";
import { colour } from "../charts/palette.js";
import { element, find } from "../dom.js";
import { number } from "../format.js";

/** @typedef {{background: number[], users: number[]}} Curve */

/**
 * @typedef {object} Outline
 * @property {number} cells
 * @property {number} dates 0 for one day
 * @property {number} congested_cells
 * @property {number} people
 * @property {number} requests
 * @property {number} overload
 * @property {string[]} times
 * @property {Curve} network
 * @property {{id: string, capacity: number, threshold: number, estimated: boolean}} fullest
 * @property {Curve} fullest_day
 */

/** @type {Chart[] | null} made once their place is shown, and so has a size */
let charts = null;

/**
 * @param {Outline} outline
 * @param {import("./report.js").Report} report
 */
export function showOutline(outline, report) {
  const { times, network, fullest } = outline;
  const peak = network.users.indexOf(Math.max(...network.users));
  const skipped = report.rows_skipped === 0 ? "none" : number(report.rows_skipped);
  find("#figures", HTMLElement).replaceChildren(
    ...(report.rows_read > 0 ? [figure("Rows read", report.rows_read, `${skipped} skipped`)] : []),
    ...(outline.dates > 0 ? [figure("Dates", outline.dates, `of ${times.length} slots`)] : []),
    figure("Cells", outline.cells, `${number(outline.congested_cells)} over capacity at times`),
    figure("Can move", outline.requests, "requests a day"),
    figure("Peak", network.users[peak], `users at ${times[peak]}`),
    figure(
      "Overload",
      outline.overload,
      `${times.length === 24 ? "user-hours" : "user-slots"} above capacity, a day`,
    ),
  );
  find("#fullest-cell figcaption small", HTMLElement).textContent =
    `${fullest.id}${outline.dates > 1 ? " on the mean day" : ""}, against its ${fullest.estimated ? "estimated " : ""}capacity.`;
  charts ??= [new Chart("load-curve"), new Chart("fullest-cell")];
  charts[0].draw(loadCurve(times, network));
  charts[1].draw(cellDay({ times, ...outline.fullest_day, ...fullest, side: "without" }));
}

/**
 * @param {string} title
 * @param {number} value
 * @param {string} remark
 */
function figure(title, value, remark) {
  const details = element("dd", {}, number(value), element("small", {}, remark));
  return element("div", {}, element("dt", {}, title), details);
}

/**
 * @param {string[]} times
 * @param {Curve} curve
 * @returns {import("../charts/chart.js").Drawing}
 */
function loadCurve(times, { background, users }) {
  const priced = users.map((all, slot) => all - background[slot]);
  const bars = { type: "bar", stack: "users", barCategoryGap: "18%" };
  return {
    rows: () => [
      ["time", "background", "priced", "users"],
      ...times.map((time, slot) => [time, background[slot], priced[slot], users[slot]]),
    ],
    option: () => ({
      grid: { left: 44, right: 8, top: 30, bottom: 52 },
      legend: { bottom: 0, selectedMode: false },
      xAxis: { type: "category", data: times },
      yAxis: { type: "value", name: "users" },
      tooltip: { trigger: "axis", axisPointer: { type: "shadow" } },
      series: [
        { ...bars, name: "Background", data: background, color: colour("background-load") },
        { ...bars, name: "Priced traffic", data: priced, color: colour("without") },
      ],
    }),
  };
}
