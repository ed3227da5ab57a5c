/** A few series of bars or lines over the same labels. */

import { number } from "../format.js";
import { colour } from "./palette.js";

/**
 * @typedef {object} Series
 * @property {string} name
 * @property {(number | null)[]} values null leaves a gap
 * @property {string} tone a colour of theme.css
 * @property {"bar" | "line"} [type] bars by default
 */

/**
 * @param {string} across what the labels are, such as "time"
 * @param {string[]} labels
 * @param {string} unit
 * @param {Series[]} series
 * @returns {import("./chart.js").Drawing}
 */
export function seriesChart(across, labels, unit, series) {
  return {
    rows: () => [
      [across, ...series.map(({ name }) => name)],
      ...labels.map((label, i) => [label, ...series.map(({ values }) => values[i])]),
    ],
    option: () => ({
      grid: { left: 48, right: 8, top: 30, bottom: 52 },
      legend: { bottom: 0, type: "scroll" },
      xAxis: { type: "category", data: labels },
      yAxis: { type: "value", name: unit },
      tooltip: {
        trigger: "axis",
        valueFormatter: (/** @type {unknown} */ value) =>
          typeof value === "number" ? number(value) : "–",
      },
      series: series.map(({ name, values, tone, type = "bar" }) => ({
        name,
        type,
        data: values,
        color: colour(tone),
        barGap: 0,
        barCategoryGap: "22%",
      })),
    }),
  };
}

/**
 * @param {{without: number[], with: number[] | null}} sides
 * @returns {Series[]}
 */
export function withoutAndWith(sides) {
  return [
    { name: "Without discounts", values: sides.without, tone: "without" },
    ...(sides.with ? [{ name: "With discounts", values: sides.with, tone: "with" }] : []),
  ];
}
