/** A pilot's map and charts. */

import { get } from "../api.js";
import { cellMap } from "../charts/cellMap.js";
import { Chart } from "../charts/chart.js";
import { colour } from "../charts/palette.js";
import { seriesChart } from "../charts/series.js";
import { find } from "../dom.js";
import { number } from "../format.js";

/**
 * @typedef {import("../charts/cellMap.js").Place & {group: string, busy_load: number, capacity: number}} Cell
 * @typedef {{implied: number, promised: number, seen: number}} Outcome
 * @typedef {object} Measurement
 * @property {boolean} controlled
 * @property {{seen: number, implied: number, predicted: number}[]} slots
 * @property {{date: string, during: boolean, seen: number, implied: number}[]} dates
 * @property {{cell: string, busy_hour: Outcome}[]} cells
 */

const GROUPS = [
  { key: "treated", label: "With discounts", tone: "with" },
  { key: "control", label: "Controls", tone: "without" },
  { key: "other", label: "Others", tone: "sunken" },
];

const path = `/api/pilots/${find("#pilot", HTMLElement).dataset.pilot}`;

/** @type {{times: string[], treated: number[], control: number[], cells: Cell[]}} */
const past = await get(`${path}/cells`);
drawMap(past.cells);
new Chart("pilot-past").draw(
  seriesChart("time", past.times, "users", [
    { name: "Treated cells", values: past.treated, tone: "with", type: "line" },
    ...(past.cells.some(({ group }) => group === "control")
      ? [
          {
            name: "Controls",
            values: past.control,
            tone: "without",
            type: /** @type {const} */ ("line"),
          },
        ]
      : []),
  ]),
);

if (document.querySelector("#effects")) {
  /** @type {{measurement: Measurement}} */
  const { measurement } = await get(path);
  drawMeasurement(measurement);
}

/** @param {Cell[]} cells */
function drawMap(cells) {
  if (!cells.some(({ lat }) => typeof lat === "number")) {
    find("#pilot-map", HTMLElement).remove();
    return;
  }
  new Chart("pilot-map").draw(
    cellMap({
      cells,
      values: cells.map(({ group }) => GROUPS.findIndex(({ key }) => key === group)),
      scale: () => ({
        show: true,
        type: "piecewise",
        orient: "horizontal",
        left: "center",
        bottom: 0,
        selectedMode: false,
        pieces: GROUPS.map(({ label, tone }, value) => ({ value, label, color: colour(tone) })),
      }),
      describe: (i) =>
        `${number(cells[i].busy_load)} users in the busy hour, capacity ${number(cells[i].capacity)}`,
      rows: () => [
        ["cell", "group", "busy load", "capacity"],
        ...cells.map((cell) => [cell.id, cell.group, cell.busy_load, cell.capacity]),
      ],
    }),
  );
}

/** @param {Measurement} measurement */
function drawMeasurement({ controlled, slots, dates, cells }) {
  const otherwise = controlled ? "Implied by the controls" : "Before";
  new Chart("pilot-slots").draw(
    seriesChart("time", past.times, "users", [
      { name: otherwise, values: slots.map(({ implied }) => implied), tone: "without" },
      { name: "Seen", values: slots.map(({ seen }) => seen), tone: "with" },
      {
        name: "Predicted",
        values: slots.map(({ predicted }) => predicted),
        tone: "muted",
        type: "line",
      },
    ]),
  );
  /** @param {boolean} period */
  const changes = (period) =>
    dates.map(({ during, seen, implied }) =>
      during === period && implied > 0 ? 100 * (seen / implied - 1) : null,
    );
  new Chart("pilot-dates").draw(
    seriesChart(
      "date",
      dates.map(({ date }) => date),
      "%",
      [
        { name: "Before the start", values: changes(false), tone: "without" },
        { name: "With discounts", values: changes(true), tone: "with" },
      ],
    ),
  );
  new Chart("pilot-cells").draw(
    seriesChart(
      "cell",
      cells.map(({ cell }) => cell),
      "users",
      [
        { name: otherwise, values: cells.map((cell) => cell.busy_hour.implied), tone: "without" },
        {
          name: "Promised",
          values: cells.map((cell) => cell.busy_hour.promised),
          tone: "background-load",
        },
        { name: "Seen", values: cells.map((cell) => cell.busy_hour.seen), tone: "with" },
      ],
    ),
  );
}
