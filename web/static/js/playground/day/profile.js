/** One cell's day, with the users who came and left for the discounts. */

import { colour } from "../../charts/palette.js";
import { number } from "../../format.js";

/** @import {Board, Evaluation, Spot} from "./types.js" */

/**
 * @param {Board} board
 * @param {Evaluation} evaluation
 * @param {Spot} spot
 * @param {(spot: Partial<Spot>) => void} onPoint
 * @returns {import("../../charts/chart.js").Drawing}
 */
export function profile({ times, cells }, evaluation, spot, onPoint) {
  const { id, capacity } = cells[spot.cell];
  const first = spot.cell * times.length;
  const before = evaluation.without.users.slice(first, first + times.length);
  const after = evaluation.with.users.slice(first, first + times.length);
  /**
   * @param {string} name
   * @param {(before: number, after: number) => number} users
   * @param {object} itemStyle
   */
  const bars = (name, users, itemStyle) => ({
    name,
    type: "bar",
    stack: "users",
    barCategoryGap: "18%",
    data: times.map((_, slot) => users(before[slot], after[slot]) || null),
    itemStyle,
  });
  return {
    rows: () => [
      ["cell", "time", "users_without", "users_with", "capacity"],
      ...times.map((time, slot) => [id, time, before[slot], after[slot], capacity]),
    ],
    onClick: ({ dataIndex }) => onPoint({ slot: dataIndex }),
    option: () => ({
      grid: { left: 36, right: 4, top: 16, bottom: 46 },
      legend: { bottom: 0, selectedMode: false },
      xAxis: { type: "category", data: times, axisTick: { interval: 0 } },
      yAxis: {
        type: "value",
        splitNumber: 3,
        max: Math.ceil(1.06 * Math.max(capacity, ...before, ...after)),
        axisLabel: { showMaxLabel: false },
      },
      tooltip: {
        trigger: "axis",
        axisPointer: { type: "shadow" },
        formatter: (/** @type {{dataIndex: number}[]} */ [{ dataIndex: slot }]) =>
          `${times[slot]}: ${number(before[slot])} users without, ${number(after[slot])} with`,
      },
      series: [
        {
          ...bars("There anyway", Math.min, { color: colour("background-load") }),
          markLine: capacityLine(capacity),
          markArea: {
            silent: true,
            itemStyle: { color: colour("accent-soft") },
            data: [[{ xAxis: times[spot.slot] }, { xAxis: times[spot.slot] }]],
          },
        },
        bars("Came", (a, b) => Math.max(0, b - a), { color: colour("with") }),
        bars("Left", (a, b) => Math.max(0, a - b), {
          color: colour("surface"),
          borderColor: colour("without"),
          borderWidth: 1.5,
        }),
      ],
    }),
  };
}

/** @param {number} capacity */
function capacityLine(capacity) {
  const color = colour("worse");
  const label = { formatter: `capacity ${number(capacity)}`, position: "insideStartTop", color };
  return { silent: true, symbol: "none", data: [{ yAxis: capacity, lineStyle: { color }, label }] };
}
