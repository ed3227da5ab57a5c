/** The cells at their coordinates in one slot, with a slider for the time. */

import { viewed } from "../address.js";
import { latestOnly } from "../api.js";
import { cellMap } from "../charts/cellMap.js";
import { Chart } from "../charts/chart.js";
import { showSlot } from "../charts/controls.js";
import { discountScale, loadScale } from "../charts/scales.js";
import { find } from "../dom.js";
import { number } from "../format.js";
import { fetchView, openCell, SIDES } from "./views.js";

/**
 * @typedef {object} SlotView
 * @property {number} slot
 * @property {string[]} times
 * @property {{id: string, capacity: number, lat: number, lon: number}[]} cells those with coordinates
 * @property {import("./views.js").Sides<number[]>} users
 * @property {number[]} discount_percent
 * @property {number} largest_discount_percent
 */

const charts = { without: new Chart("places-without"), with: Chart.ifPresent("places-with") };
const discountChart = new Chart("places-discounts");

export const showPlaces = latestOnly(async (signal) => {
  /** @type {SlotView} */
  const view = await fetchView("slot", { slot: viewed("slot") }, signal);
  const { cells, users, discount_percent: discounts } = view;
  find("#places", HTMLElement).hidden = cells.length === 0;
  if (cells.length === 0) {
    return;
  }
  const time = view.times[view.slot];
  showSlot(view.times, view.slot);

  const rows = () => [
    ["cell", "lat", "lon", "time", "capacity", "users_without", "users_with", "discount_percent"],
    ...cells.map(({ id, lat, lon, capacity }, i) => [
      ...[id, lat, lon, time, capacity],
      ...[users.without[i], users.with?.[i] ?? null, discounts[i]],
    ]),
  ];
  const shared = { cells, rows, selected: viewed("cell"), onPick: openCell };
  for (const side of SIDES) {
    const load = users[side];
    if (load) {
      charts[side]?.draw(
        cellMap({
          ...shared,
          values: load.map((inCell, i) => (100 * inCell) / cells[i].capacity),
          scale: loadScale,
          describe: (i) => `${number(load[i])} users, capacity ${number(cells[i].capacity)}`,
        }),
      );
    }
  }
  discountChart.draw(
    cellMap({
      ...shared,
      values: discounts,
      scale: discountScale(view.largest_discount_percent),
      describe: (i) => `${number(discounts[i])}% off`,
    }),
  );
});
