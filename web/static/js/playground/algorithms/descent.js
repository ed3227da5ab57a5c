/** The objective along a descent, against what method optimal reaches. */

import { colour } from "../../charts/palette.js";
import { fixed } from "../../format.js";

/**
 * @param {import("./types.js").Walkthrough} walkthrough
 * @param {number} position
 * @param {(position: number) => void} onPick
 * @returns {import("../../charts/chart.js").Drawing}
 */
export function descent({ steps, moves, optimum }, position, onPick) {
  const made = steps.map(({ move }, index) => (move ? index : moves));
  const points = steps.map(({ score }, index) => [made[index], score.objective]);
  const unbroken = moves < steps.length ? points : points.slice(0, -1);
  return {
    rows: () => [
      ["moves", "objective", "overload"],
      ...steps.map(({ score }, index) => [made[index], score.objective, score.overload]),
    ],
    onClick: ({ seriesIndex, dataIndex }) => seriesIndex === 0 && onPick(dataIndex),
    option: () => ({
      grid: { left: 8, right: 16, top: 20, bottom: 22, containLabel: true },
      xAxis: {
        type: "value",
        name: "moves made",
        nameLocation: "middle",
        nameGap: 22,
        minInterval: 1,
        max: Math.max(1, moves),
        splitLine: { show: false },
        axisLine: { onZero: false },
      },
      yAxis: { type: "value", scale: true, splitNumber: 3 },
      tooltip: {
        formatter: (/** @type {{value: number[]}} */ { value: [count, objective] }) =>
          `Moves made: ${count}\nObjective: ${fixed(objective, 3)}`,
      },
      series: [
        {
          type: "line",
          data: unbroken,
          color: colour("with"),
          symbolSize: steps.length > 40 ? 2 : 7,
        },
        // The moves that the trace leaves out.
        {
          type: "line",
          silent: true,
          symbol: "none",
          data: points.slice(unbroken.length - 1),
          color: colour("with"),
          lineStyle: { type: "dotted" },
        },
        { type: "scatter", data: [points[position]], color: colour("with"), symbolSize: 15, z: 5 },
        {
          type: "line",
          silent: true,
          symbol: "none",
          data: [Math.max(1, moves), 0].map((count) => [count, optimum.objective]),
          lineStyle: { type: "dashed", width: 1, color: colour("muted") },
          endLabel: { show: true, formatter: "optimal", offset: [0, -9], color: colour("muted") },
        },
      ],
    }),
  };
}
