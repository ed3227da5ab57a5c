/** One cell's day: background and priced traffic stacked, against threshold and capacity. */

import { number } from "../format.js";
import { colour } from "./palette.js";

/**
 * @param {object} day
 * @param {string[]} day.times
 * @param {number[]} day.background users in each slot
 * @param {number[]} day.users all users in each slot, background included
 * @param {number} day.threshold
 * @param {number} day.capacity
 * @param {"without" | "with"} day.side which colour the priced traffic takes
 * @param {number} [day.top] the least top of the axis, to give two charts one scale
 * @param {{low: number[], high: number[]}} [day.range] the 5th and 95th percentiles of all users
 * @returns {import("./chart.js").Drawing}
 */
export function cellDay({ times, background, users, threshold, capacity, side, top = 0, range }) {
  const priced = users.map((all, slot) => Math.round(100 * (all - background[slot])) / 100);
  /**
   * @param {string} name
   * @param {number} value
   * @param {string} tone
   * @param {string} type
   */
  const limit = (name, value, tone, type) => ({
    yAxis: value,
    lineStyle: { color: colour(tone), type },
    label: {
      formatter: `${name} ${number(value)}`,
      position: "insideStartTop",
      color: colour(tone),
    },
  });
  return {
    rows: () => [
      ["time", "background", "priced", "users", "p05", "p95", "threshold", "capacity"],
      ...times.map((time, slot) => [
        time,
        background[slot],
        priced[slot],
        users[slot],
        range?.low[slot] ?? null,
        range?.high[slot] ?? null,
        threshold,
        capacity,
      ]),
    ],
    option: () => ({
      grid: { left: 44, right: 8, top: 30, bottom: 52 },
      legend: { bottom: 0, selectedMode: false, data: ["Background", "Priced traffic"] },
      xAxis: { type: "category", data: times },
      yAxis: {
        type: "value",
        name: "users",
        max: Math.ceil(1.08 * Math.max(top, capacity, ...(range?.high ?? users))),
        axisLabel: { showMaxLabel: false },
      },
      tooltip: {
        trigger: "axis",
        axisPointer: { type: "shadow" },
        formatter: (/** @type {{dataIndex: number}[]} */ [{ dataIndex: slot }]) =>
          [
            `${times[slot]}: ${number(users[slot])} users`,
            ...(range
              ? [`${number(range.low[slot])} to ${number(range.high[slot])} on 9 days in 10`]
              : []),
            `${number(background[slot])} background, ${number(priced[slot])} priced`,
          ].join("\n"),
      },
      series: [
        {
          name: "Background",
          type: "bar",
          stack: "users",
          barCategoryGap: "18%",
          data: background,
          color: colour("background-load"),
        },
        {
          name: "Priced traffic",
          type: "bar",
          stack: "users",
          data: priced,
          color: colour(side),
          markLine: {
            silent: true,
            symbol: "none",
            data: [
              limit("threshold", threshold, "muted", "dashed"),
              limit("capacity", capacity, "worse", "solid"),
            ],
          },
        },
        ...(range ? [whiskers(range)] : []),
      ],
    }),
  };
}

/** @param {{low: number[], high: number[]}} range */
function whiskers({ low, high }) {
  return {
    type: "lines",
    coordinateSystem: "cartesian2d",
    silent: true,
    z: 3,
    lineStyle: { color: colour("text"), width: 1, opacity: 0.55 },
    data: low.map((bottom, slot) => ({
      coords: [
        [slot, bottom],
        [slot, high[slot]],
      ],
    })),
  };
}
