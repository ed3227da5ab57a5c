/** One cell's day: its load without and with discounts, and the discounts themselves. */

import { viewed } from "../address.js";
import { latestOnly } from "../api.js";
import { cellDay } from "../charts/cellDay.js";
import { Chart } from "../charts/chart.js";
import { cellInput } from "../charts/controls.js";
import { find } from "../dom.js";
import { number } from "../format.js";
import { fetchView, SIDES } from "./views.js";

/**
 * @typedef {object} DayView
 * @property {string} cell
 * @property {number} capacity
 * @property {number} threshold
 * @property {boolean} estimated
 * @property {string[]} times
 * @property {number[]} background
 * @property {import("./views.js").Sides<{mean: number[], p05: number[], p95: number[]}>} users
 * @property {{class_name: string, percent: number[]}[]} discounts
 */

const charts = { without: new Chart("day-without"), with: Chart.ifPresent("day-with") };
const discountChart = new Chart("day-discounts");

export const showCellDay = latestOnly(async (signal) => {
  /** @type {DayView} */
  const day = await fetchView("cell", { cell: viewed("cell") }, signal);
  const top = Math.max(...SIDES.flatMap((side) => day.users[side]?.p95 ?? []));
  for (const side of SIDES) {
    const users = day.users[side];
    if (users) {
      const range = { low: users.p05, high: users.p95 };
      charts[side]?.draw(cellDay({ ...day, users: users.mean, range, side, top }));
    }
  }
  discountChart.draw(discountsOf(day));
  cellInput.value = day.cell;
  find("#cell-name", HTMLElement).textContent = day.cell;
  find("#cell-facts", HTMLElement).textContent =
    `Service starts to suffer past ${number(day.threshold)} users, and the capacity is ` +
    `${number(day.capacity)}${day.estimated ? ", estimated from the load" : ""}.` +
    (day.users.without.p95.some((high, slot) => high > day.users.without.p05[slot])
      ? " Thin lines span 9 days in 10."
      : "");
});

/**
 * @param {DayView} day
 * @returns {import("../charts/chart.js").Drawing}
 */
function discountsOf({ times, discounts }) {
  return {
    rows: () => [
      ["time", ...discounts.map(({ class_name }) => `${class_name} (%)`)],
      ...times.map((time, slot) => [time, ...discounts.map(({ percent }) => percent[slot])]),
    ],
    option: () => ({
      grid: { left: 44, right: 8, top: 30, bottom: 52 },
      legend: { bottom: 0, type: "scroll" },
      xAxis: { type: "category", data: times },
      yAxis: { type: "value", name: "% off", minInterval: 1 },
      tooltip: {
        trigger: "axis",
        valueFormatter: (/** @type {number} */ off) => `${number(off)}%`,
      },
      series: discounts.map(({ class_name, percent }) => ({
        name: class_name,
        type: "bar",
        barGap: 0,
        barCategoryGap: "18%",
        data: percent,
      })),
    }),
  };
}
