/** A customer's day: where they are, and how much they like each slot. */

import { Chart } from "../charts/chart.js";
import { seriesColour } from "../charts/palette.js";

/** @typedef {{application: string, preferences: (number | null)[]}} Demand */

const trajectoryChart = new Chart("trajectory");
const preferenceChart = new Chart("preferences");

/** Both charts have the same margins, so that their slots line up. */
const GRID = { left: 84, right: 12, top: 12, bottom: 28 };

/**
 * @param {string[]} times
 * @param {{trajectory: string[], demands: Demand[]}} customer
 */
export function drawCustomer(times, { trajectory, demands }) {
  const xAxis = { type: "category", data: times };
  const cells = [...new Set(trajectory)];
  trajectoryChart.draw({
    rows: () => [["time", "cell"], ...times.map((time, slot) => [time, trajectory[slot]])],
    option: () => ({
      grid: GRID,
      xAxis,
      yAxis: { type: "category", data: cells, axisLabel: { width: 72, overflow: "truncate" } },
      tooltip: {
        trigger: "axis",
        formatter: (/** @type {{dataIndex: number}[]} */ [{ dataIndex: slot }]) =>
          `${times[slot]}: ${trajectory[slot]}`,
      },
      series: { type: "line", step: "middle", data: trajectory.map((cell) => cells.indexOf(cell)) },
    }),
  });
  preferenceChart.draw({
    rows: () => [
      ["time", ...demands.map(({ application }) => application)],
      ...times.map((time, slot) => [time, ...demands.map(({ preferences }) => preferences[slot])]),
    ],
    option: () => ({
      grid: { ...GRID, bottom: 52 },
      legend: { bottom: 0, type: "scroll" },
      xAxis,
      yAxis: { type: "value", splitNumber: 3 },
      tooltip: { trigger: "axis" },
      series: demands.map(({ application, preferences }, index) => ({
        name: application,
        type: "line",
        color: seriesColour(index),
        symbol: ["circle", "diamond", "rect", "triangle"][index % 4],
        symbolSize: times.length > 48 ? 5 : 9,
        showAllSymbol: true,
        lineStyle: { width: 1, opacity: 0.4 },
        data: preferences,
      })),
    }),
  });
}
