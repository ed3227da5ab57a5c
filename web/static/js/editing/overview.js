/** A scenario's congestion: the two maps and one cell's day. */

import { changeView, followView, viewed } from "../address.js";
import { latestOnly } from "../api.js";
import { cellDay } from "../charts/cellDay.js";
import { cellMap } from "../charts/cellMap.js";
import { cellPager } from "../charts/cellPager.js";
import { Chart } from "../charts/chart.js";
import { cellInput, showSlot, suggestCells } from "../charts/controls.js";
import { heatmap } from "../charts/heatmap.js";
import { BAND_NAMES } from "../charts/palette.js";
import { bandScale, loadScale } from "../charts/scales.js";
import { find } from "../dom.js";
import { number, percent } from "../format.js";
import { read, readDay } from "./scenario.js";

/**
 * @typedef {object} Row
 * @property {string} id
 * @property {number} capacity
 * @property {number | null} lat
 * @property {number | null} lon
 * @property {number[]} users
 * @property {number[] | null} bands null unless a class was asked for
 */

/** @typedef {{times: string[], total: number, cells: Row[]}} Congestion */

const ROWS_PER_PAGE = 50;

const { worstCell = "", worstSlot } = find("#congestion", HTMLElement).dataset;
const dates = viewed("dates");
const measure = find("#class", HTMLSelectElement);
const showPager = cellPager("#map-pages");
const slotMap = new Chart("congestion-map");
const dayChart = new Chart("cell-day");
const placeMap = Chart.ifPresent("cell-map");

/** @type {Congestion} */
let congestion = { times: [], total: 0, cells: [] };

/** @param {Row} row */
function values({ bands, users, capacity }) {
  return bands ?? users.map((load) => (100 * load) / capacity);
}

/**
 * @param {Row} row
 * @param {number} slot
 */
function describe({ bands, users, capacity }, slot) {
  const load = `${number(users[slot])} users, ${percent(users[slot] / capacity)} of capacity`;
  return bands ? `${load}\nSatisfaction: ${BAND_NAMES[bands[slot]]}` : load;
}

/**
 * The data of all cells, also those that are too many to draw.
 * @param {number[]} slots
 */
async function rows(slots) {
  let { cells } = congestion;
  while (cells.length < congestion.total) {
    /** @type {Congestion} */
    const more = await read("congestion/map", {
      class: measure.value || null,
      dates,
      offset: cells.length,
    });
    cells = cells.concat(more.cells);
  }
  const band = measure.value ? ["satisfaction"] : [];
  return [
    ["cell", "lat", "lon", "time", "users", "capacity", ...band],
    ...cells.flatMap(({ id, lat, lon, users, capacity, bands }) =>
      slots.map((slot) => [
        ...[id, lat, lon, congestion.times[slot], users[slot], capacity],
        ...(bands ? [BAND_NAMES[bands[slot]]] : []),
      ]),
    ),
  ];
}

/**
 * @param {string} cell
 * @param {number} [slot]
 */
function pick(cell, slot) {
  changeView(slot === undefined ? { cell } : { cell, slot });
  dayChart.figure.scrollIntoView({ block: "nearest" });
}

const scale = () => (measure.value ? bandScale : loadScale);

const showMaps = latestOnly(async (signal) => {
  measure.value = viewed("class") ?? "";
  measure.selectedIndex = Math.max(0, measure.selectedIndex);
  congestion = await read("congestion/map", { class: measure.value || null, dates }, signal);
  const { cells, total } = congestion;
  find("#bands", HTMLElement).hidden = !measure.value;
  find("#map-extent", HTMLElement).textContent =
    cells.length < total
      ? `The maps show the worst ${number(cells.length)} of ${number(total)} cells; their CSV holds all.`
      : "";
  suggestCells(cells.map(({ id }) => id));
  showSlots();
  showPlaces();
});

function showSlots() {
  if (congestion.total === 0) {
    return;
  }
  const last = Math.ceil(congestion.cells.length / ROWS_PER_PAGE);
  const page = Math.max(1, Math.min(last, Math.floor(Number(viewed("page"))) || 1));
  const first = (page - 1) * ROWS_PER_PAGE;
  const cells = congestion.cells.slice(first, first + ROWS_PER_PAGE);
  showPager({ page, first, cells, total: congestion.cells.length });
  slotMap.draw(
    heatmap({
      cells: cells.map(({ id }) => id),
      times: congestion.times,
      values: cells.map(values),
      scale: scale(),
      describe: (row, slot) => describe(cells[row], slot),
      rows: () => rows([...congestion.times.keys()]),
      onPick: pick,
    }),
  );
}

function showPlaces() {
  if (!placeMap || congestion.total === 0) {
    return;
  }
  const slot = showSlot(congestion.times, Number(viewed("slot") ?? worstSlot ?? 0));
  // The worst cells are drawn last, so that no other hides them.
  const cells = [...congestion.cells].reverse();
  placeMap.draw(
    cellMap({
      cells,
      values: cells.map((row) => values(row)[slot]),
      scale: scale(),
      describe: (index) => describe(cells[index], slot),
      rows: () => rows([slot]),
      selected: viewed("cell") ?? worstCell,
      onPick: pick,
    }),
  );
}

const showDay = latestOnly(async (signal) => {
  cellInput.value = viewed("cell") ?? worstCell;
  const day = await readDay(cellInput.value, dates, signal);
  const estimate = day.estimated ? " (capacity estimated)" : "";
  find("strong", HTMLElement, dayChart.figure).textContent = `The day of ${day.cell}${estimate}`;
  const link = find("#open-cell", HTMLAnchorElement);
  const address = new URL(link.href);
  address.searchParams.set("cell", day.cell);
  link.href = address.href;
  dayChart.draw(cellDay({ ...day, side: "without" }));
});

measure.addEventListener("change", () => changeView({ class: measure.value || null }));
for (const link of document.querySelectorAll("a[data-cell]")) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    pick(link.getAttribute("data-cell") ?? "");
  });
}

followView(["class"], showMaps);
followView(["page"], showSlots);
followView(["cell"], showDay);
followView(["cell", "slot"], showPlaces);
