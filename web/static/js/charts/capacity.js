/** A cell's users against its utilisation, with the limit and the capacity that follows. */

import { find } from "../dom.js";
import { fixed, number, percent } from "../format.js";
import { colour } from "./palette.js";

/**
 * @typedef {object} Evidence
 * @property {string} cell
 * @property {number} limit a share, as `utilisation` is
 * @property {number} capacity
 * @property {"measured" | "extrapolated"} origin
 * @property {number | null} given
 * @property {number} periods
 * @property {number} over
 * @property {boolean} unexplained
 * @property {number[]} users
 * @property {number[]} utilisation
 */

/**
 * @param {import("./chart.js").Chart} chart
 * @param {Evidence} evidence
 */
export function showCapacity(chart, evidence) {
  find("figcaption small", HTMLElement, chart.figure).textContent = reading(evidence);
  chart.draw(drawing(evidence));
}

/** @param {Evidence} evidence */
function reading({ cell, limit, capacity, origin, given, periods, over, unexplained }) {
  const crossed = `${cell} was over ${percent(limit)} in ${number(over)} of ${number(periods)} periods`;
  return [
    origin === "measured"
      ? `${crossed}, and as often had more than ${number(capacity)} users. That is its measured capacity.`
      : `${crossed}, so its capacity of ${number(capacity)} users is extrapolated along the dotted line.`,
    given === null ? "" : `The scenario has the given capacity of ${number(given)} instead.`,
    unexplained ? "Its users do not explain its utilisation, so moving them may not help." : "",
  ].join(" ");
}

/**
 * @param {Evidence} evidence
 * @returns {import("./chart.js").Drawing}
 */
function drawing({ limit, capacity, origin, users, utilisation }) {
  const points = users.map((count, i) => [count, 100 * utilisation[i]]);
  /**
   * @param {string} label
   * @param {string} position
   */
  const marked = (label, position) => ({
    lineStyle: { color: colour("text"), type: "dashed" },
    label: { formatter: label, position, color: colour("text") },
  });
  const dots = { type: "scatter", symbolSize: 6, itemStyle: { opacity: 0.6 } };
  return {
    rows: () => [
      ["users", "utilisation", "limit", "capacity"],
      ...users.map((count, i) => [count, utilisation[i], limit, capacity]),
    ],
    option: () => ({
      grid: { left: 48, right: 16, top: 30, bottom: 44 },
      xAxis: {
        type: "value",
        name: "users",
        nameLocation: "middle",
        nameGap: 26,
        max: Math.ceil(1.1 * Math.max(capacity, ...users)),
        axisLabel: { showMaxLabel: false },
      },
      yAxis: { type: "value", name: "utilisation", max: 100, axisLabel: { formatter: "{value}%" } },
      tooltip: {
        formatter: (/** @type {{value: number[]}} */ { value }) =>
          `${number(value[0])} users, ${fixed(value[1], 0)}%`,
      },
      series: [
        { ...dots, data: points.filter(([, use]) => use <= 100 * limit), color: colour("accent") },
        { ...dots, data: points.filter(([, use]) => use > 100 * limit), color: colour("worse") },
        {
          type: "line",
          silent: true,
          symbol: "none",
          data:
            origin === "measured"
              ? []
              : [
                  [0, 0],
                  [capacity, 100 * limit],
                ],
          lineStyle: { color: colour("muted"), type: "dotted" },
          markLine: {
            silent: true,
            symbol: "none",
            data: [
              { yAxis: 100 * limit, ...marked(`Limit ${percent(limit)}`, "insideStartTop") },
              { xAxis: capacity, ...marked(`Capacity ${number(capacity)}`, "end") },
            ],
          },
        },
      ],
    }),
  };
}
