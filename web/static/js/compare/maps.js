/** Where a run differs from the baseline: by cell and time, and by place. */

import { viewed } from "../address.js";
import { latestOnly } from "../api.js";
import { cellMap } from "../charts/cellMap.js";
import { cellPager } from "../charts/cellPager.js";
import { Chart } from "../charts/chart.js";
import { showSlot, suggestCells } from "../charts/controls.js";
import { heatmap } from "../charts/heatmap.js";
import { colour } from "../charts/palette.js";
import { differenceScale } from "../charts/scales.js";
import { find } from "../dom.js";
import { counted, fixed, number } from "../format.js";
import { fetchCompared, openCell } from "./comparison.js";

/**
 * @typedef {object} DifferenceMap
 * @property {string} obstacle
 * @property {string[]} times
 * @property {number} page
 * @property {number} first the number of cells before this page
 * @property {number} total
 * @property {number} differing
 * @property {number} unmatched
 * @property {number} largest
 * @property {{id: string, baseline: number[], other: number[], difference: number[]}[]} cells
 *
 * @typedef {{id: string, lat: number, lon: number, baseline: number, other: number, difference: number}} Place
 * @typedef {{slot: number, times: string[], largest: number, cells: Place[]}} Places
 */

/**
 * Teal stands for relief, and for discounts, as on a run's page.
 * @type {Record<string, {unit: string, digits: number, moreIsTeal: boolean}>}
 */
const MEASURES = {
  load: { unit: "% of capacity", digits: 1, moreIsTeal: false },
  users: { unit: " users", digits: 1, moreIsTeal: false },
  satisfaction: { unit: "", digits: 3, moreIsTeal: true },
  discount: { unit: "% of list price", digits: 1, moreIsTeal: true },
};

const mapChart = new Chart("difference-map");
const placesChart = new Chart("difference-places");
const showPager = cellPager("#map-pages");

export const showMap = latestOnly(async (signal) => {
  /** @type {DifferenceMap} */
  const map = await fetchCompared("/map", { ...mapped(), page: viewed("page") }, signal);
  const { cells, times } = map;
  find("#map-summary", HTMLElement).textContent = map.obstacle || summary(map);
  find("#maps", HTMLElement).hidden = cells.length === 0;
  if (cells.length === 0) {
    return;
  }
  mapChart.draw(
    heatmap({
      cells: cells.map(({ id }) => id),
      times,
      values: cells.map(({ difference }) => difference),
      scale: scale(map.largest),
      describe: (row, slot) => change(cells[row].baseline[slot], cells[row].other[slot]),
      rows: everyNode,
      onPick: openCell,
    }),
  );
  showPager(map);
  suggestCells(cells.map(({ id }) => id));
});

export const showPlaces = latestOnly(async (signal) => {
  /** @type {Places} */
  const view = await fetchCompared("/places", { ...mapped(), slot: viewed("slot") }, signal);
  const { cells, times, slot } = view;
  find("#places", HTMLElement).hidden = cells.length === 0;
  if (cells.length === 0) {
    return;
  }
  showSlot(times, slot);
  // Where dots overlap, the larger difference lies on top.
  cells.sort((a, b) => Math.abs(a.difference) - Math.abs(b.difference));
  placesChart.draw(
    cellMap({
      cells,
      values: cells.map(({ difference }) => difference),
      scale: scale(view.largest),
      describe: (i) => change(cells[i].baseline, cells[i].other),
      rows: () => [
        ["cell", "lat", "lon", "time", ...columns()],
        ...cells.map(({ id, lat, lon, baseline, other, difference }) => [
          ...[id, lat, lon, times[slot]],
          ...[baseline, other, difference],
        ]),
      ],
      selected: viewed("cell"),
      onPick: openCell,
    }),
  );
});

function mapped() {
  return { against: viewed("against"), measure: viewed("measure"), class: viewed("class") };
}

function measureName() {
  return viewed("measure") || "load";
}

/** @param {number} value */
function withUnit(value) {
  const { unit, digits } = MEASURES[measureName()];
  return fixed(value, digits) + unit;
}

/**
 * @param {number} baseline
 * @param {number} other
 */
function change(baseline, other) {
  return `Baseline: ${withUnit(baseline)}\nThis run: ${withUnit(other)}`;
}

/**
 * @param {number} largest
 * @returns {import("../charts/scales.js").Scale}
 */
function scale(largest) {
  const { digits, moreIsTeal } = MEASURES[measureName()];
  const usual = differenceScale(largest, [`−${fixed(largest, digits)}`, `+${withUnit(largest)}`]);
  return moreIsTeal
    ? () => ({ ...usual(), inRange: { color: ["worse", "band-4", "better"].map(colour) } })
    : usual;
}

/** @param {DifferenceMap} map */
function summary({ differing, total, unmatched, largest }) {
  const found =
    differing === 0
      ? "No cell differs."
      : `The runs differ in ${number(differing)} of ${counted(total, "cell")}, by up to ${withUnit(largest)}.`;
  return unmatched
    ? `${found} Left out: ${counted(unmatched, "cell")} that only one of them has.`
    : found;
}

function columns() {
  return [`baseline_${measureName()}`, measureName(), "difference"];
}

/** @returns {Promise<import("../csv.js").Rows>} all cells, not only the page that is shown */
async function everyNode() {
  /** @type {DifferenceMap} */
  const { cells, times } = await fetchCompared("/map", { ...mapped(), all: "true" });
  return [
    ["cell", "time", ...columns()],
    ...cells.flatMap(({ id, baseline, other, difference }) =>
      times.map((time, slot) => [id, time, baseline[slot], other[slot], difference[slot]]),
    ),
  ];
}
