/** One cell's day in all runs. Time is a continuous axis, since their slots may differ. */

import { viewed } from "../address.js";
import { latestOnly } from "../api.js";
import { Chart } from "../charts/chart.js";
import { cellInput } from "../charts/controls.js";
import { colour } from "../charts/palette.js";
import { find } from "../dom.js";
import { number } from "../format.js";
import { BASELINE, colourOf, fetchCompared } from "./comparison.js";

/**
 * @typedef {object} CellInRun
 * @property {number} run
 * @property {string} letter
 * @property {string} timezone
 * @property {number} slot_minutes
 * @property {number} capacity
 * @property {number} threshold
 * @property {number[]} users_without
 * @property {number[] | null} users
 * @property {number[] | null} discount_percent
 *
 * @typedef {{cell: string, class_name: string, runs: CellInRun[], absent: string[]}} Overlay
 * @typedef {{name: string, minutes: number, values: number[], colour: () => string, type: string}} Line
 */

const HOUR = 60;
const STROKES = ["solid", "dashed"];

const loadChart = new Chart("overlaid-load");
const discountChart = new Chart("overlaid-discounts");

export const showDay = latestOnly(async (signal) => {
  /** @type {Overlay} */
  const day = await fetchCompared(
    "/cell",
    { cell: viewed("cell"), class: viewed("class") },
    signal,
  );
  const { runs } = day;
  const without = runs
    .filter(({ run }) => run === BASELINE)
    .map((run) => ({
      name: `${run.letter} without discounts`,
      minutes: run.slot_minutes,
      values: run.users_without,
      colour: () => colour("muted"),
      type: "dotted",
    }));
  const loads = [...lines(runs, (run) => run.users), ...without];
  loadChart.draw(steps(loads, "users", byValue(runs, "capacity")));
  discountChart.draw(
    steps(
      lines(runs, (run) => run.discount_percent),
      "% off",
      [],
    ),
  );
  cellInput.value = day.cell;
  find("#cell-name", HTMLElement).textContent = day.cell;
  find("#cell-facts", HTMLElement).textContent = facts(day);
});

/**
 * @param {CellInRun[]} runs
 * @param {(run: CellInRun) => number[] | null} valuesOf
 * @returns {Line[]}
 */
function lines(runs, valuesOf) {
  return runs.flatMap((run, i) => {
    const values = valuesOf(run);
    // Dashes let a line show through another that covers it.
    const look = { colour: () => colourOf(run.letter), type: STROKES[i % STROKES.length] };
    return values ? [{ name: run.letter, minutes: run.slot_minutes, values, ...look }] : [];
  });
}

/**
 * @template {"capacity" | "threshold" | "timezone"} Key
 * @param {CellInRun[]} runs
 * @param {Key} key
 * @returns {{value: CellInRun[Key], whose: string}[]} each value once, with its runs if they differ
 */
function byValue(runs, key) {
  const values = [...new Set(runs.map((run) => run[key]))];
  return values.map((value) => {
    const letters = runs.filter((run) => run[key] === value).map((run) => run.letter);
    return { value, whose: values.length > 1 ? ` (${letters.join(", ")})` : "" };
  });
}

/** @param {Overlay} day */
function facts({ runs, absent }) {
  /** @param {"capacity" | "threshold" | "timezone"} key */
  const listed = (key) =>
    byValue(runs, key)
      .map(({ value, whose }) => value.toLocaleString("en-US") + whose)
      .join(" or ");
  const known =
    `Service starts to suffer past ${listed("threshold")} users, and the capacity is ` +
    `${listed("capacity")}. Times are in ${listed("timezone")}.`;
  const missing = `The cell is not in the scenario of ${absent.join(", ")}.`;
  return [runs.length ? known : "", absent.length ? missing : ""].join(" ").trim();
}

/** @param {number} minute */
function clock(minute) {
  const parts = [Math.floor(minute / HOUR), Math.floor(minute % HOUR)];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/**
 * @param {Line[]} drawn
 * @param {string} unit
 * @param {{value: number, whose: string}[]} capacities
 * @returns {import("../charts/chart.js").Drawing}
 */
function steps(drawn, unit, capacities) {
  const starts = drawn.flatMap(({ minutes, values }) => values.map((_, slot) => slot * minutes));
  const times = [...new Set(starts)].sort((a, b) => a - b);
  const end = Math.max(1, ...drawn.map(({ minutes, values }) => minutes * values.length));
  const top = Math.max(
    1,
    ...drawn.flatMap(({ values }) => values),
    ...capacities.map(({ value }) => value),
  );
  /** @type {(line: Line, minute: number) => number | null} */
  const at = ({ minutes, values }, minute) => values[Math.floor(minute / minutes)] ?? null;
  return {
    rows: () => [
      ["time", ...drawn.map(({ name }) => `${name} (${unit})`)],
      ...times.map((minute) => [clock(minute), ...drawn.map((line) => at(line, minute))]),
    ],
    option: () => ({
      grid: { left: 44, right: 18, top: 30, bottom: 52 },
      legend: { bottom: 0, type: "scroll" },
      xAxis: {
        type: "value",
        max: end,
        interval: end > 12 * HOUR ? 4 * HOUR : end > 2 * HOUR ? HOUR : undefined,
        splitLine: { show: false },
        axisLabel: { formatter: clock, hideOverlap: true },
      },
      yAxis: {
        type: "value",
        name: unit,
        max: Math.ceil(1.08 * top),
        axisLabel: { showMaxLabel: false },
      },
      tooltip: {
        trigger: "axis",
        formatter: (/** @type {{value: number[]}[]} */ [{ value }]) => {
          const minute = Math.min(value[0], times[times.length - 1]);
          const read = drawn.map((line) => `${line.name}: ${number(at(line, minute) ?? 0)}`);
          return [`${clock(minute)}, ${unit}`, ...read].join("\n");
        },
      },
      series: [
        ...drawn.map((line) => ({
          name: line.name,
          type: "line",
          step: "end",
          symbol: "none",
          color: line.colour(),
          lineStyle: { type: line.type, width: 2 },
          emphasis: { focus: "series" },
          data: [...line.values, line.values.at(-1)].map((value, slot) => [
            slot * line.minutes,
            value,
          ]),
        })),
        { type: "line", data: [], markLine: capacityLines(capacities) },
      ],
    }),
  };
}

/** @param {{value: number, whose: string}[]} capacities */
function capacityLines(capacities) {
  return {
    silent: true,
    symbol: "none",
    data: capacities.map(({ value, whose }) => ({
      yAxis: value,
      lineStyle: { color: colour("worse"), type: "solid", width: 1 },
      label: {
        formatter: `capacity ${number(value)}${whose}`,
        position: "insideStartTop",
        color: colour("worse"),
      },
    })),
  };
}
