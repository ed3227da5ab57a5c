/** The cell-by-slot maps: load or satisfaction without and with discounts, and the discounts. */

import { viewed } from "../address.js";
import { latestOnly } from "../api.js";
import { cellPager } from "../charts/cellPager.js";
import { Chart } from "../charts/chart.js";
import { suggestCells } from "../charts/controls.js";
import { heatmap } from "../charts/heatmap.js";
import { BAND_NAMES } from "../charts/palette.js";
import { bandScale, discountScale, loadScale } from "../charts/scales.js";
import { find } from "../dom.js";
import { fixed, number } from "../format.js";
import { fetchView, openCell, SIDES } from "./views.js";

/**
 * @typedef {object} Served
 * @property {number[][]} users
 * @property {number[][]} satisfaction
 * @property {number[][]} band
 *
 * @typedef {object} MapView
 * @property {string[]} times
 * @property {string[]} cells
 * @property {number[]} capacities
 * @property {number} page
 * @property {number} first the number of cells before this page
 * @property {number} total
 * @property {string} class_name
 * @property {number} largest_discount_percent
 * @property {import("./views.js").Sides<Served>} served
 * @property {number[][]} discount_percent
 */

const charts = {
  without: new Chart("satisfaction-without"),
  with: Chart.ifPresent("satisfaction-with"),
};
const discountChart = new Chart("discount-map");
const showPager = cellPager("#map-pages");

export const showMaps = latestOnly(async (signal) => {
  /** @type {MapView} */
  const view = await fetchView("map", { page: viewed("page") }, signal);
  const shared = { cells: view.cells, times: view.times, onPick: openCell, rows: everyNode };
  const byBand = viewed("colour") === "satisfaction";
  find("#bands", HTMLElement).hidden = !byBand;
  for (const side of SIDES) {
    const served = view.served[side];
    if (served) {
      /** @type {(row: number, slot: number) => string} */
      const describe = (row, slot) =>
        `Satisfaction ${fixed(served.satisfaction[row][slot], 3)}, ${BAND_NAMES[served.band[row][slot]]}\n` +
        `${number(served.users[row][slot])} users, capacity ${number(view.capacities[row])}`;
      const values = byBand
        ? served.band
        : served.users.map((day, row) => day.map((users) => (100 * users) / view.capacities[row]));
      const scale = byBand ? bandScale : loadScale;
      charts[side]?.draw(heatmap({ ...shared, values, scale, describe }));
    }
  }
  discountChart.draw(
    heatmap({
      ...shared,
      values: view.discount_percent,
      scale: discountScale(view.largest_discount_percent),
      describe: (row, slot) =>
        `${number(view.discount_percent[row][slot])}% off ${view.class_name}`,
    }),
  );
  showPager(view);
  suggestCells(view.cells);
});

/** @returns {Promise<import("../csv.js").Rows>} all cells, not only the page that is shown */
async function everyNode() {
  /** @type {MapView} */
  const { cells, times, capacities, served, discount_percent } = await fetchView("map", {
    all: "true",
  });
  const sides = SIDES.flatMap((side) => [`users_${side}`, `satisfaction_${side}`]);
  return [
    ["cell", "time", "capacity", ...sides, "discount_percent"],
    ...cells.flatMap((cell, row) =>
      times.map((time, slot) => [
        cell,
        time,
        capacities[row],
        ...SIDES.flatMap((side) => [
          served[side]?.users[row][slot] ?? null,
          served[side]?.satisfaction[row][slot] ?? null,
        ]),
        discount_percent[row][slot],
      ]),
    ),
  ];
}
