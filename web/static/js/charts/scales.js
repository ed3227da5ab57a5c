/** The ways to colour a value, as ECharts visual maps. */

import { bandColours, colour } from "./palette.js";

/** @typedef {() => {show: boolean} & Record<string, unknown>} Scale */

const BAR = {
  show: true,
  type: "continuous",
  orient: "horizontal",
  left: "center",
  bottom: 0,
  itemWidth: 10,
  itemHeight: 130,
  hoverLink: false,
};

/**
 * Values are bands of satisfaction, from 0 (critical) to 4 (full). The `bandLegend` tag explains it.
 * @type {Scale}
 */
export const bandScale = () => ({
  show: false,
  type: "piecewise",
  pieces: bandColours().map((color, value) => ({ value, color })),
});

/**
 * Values are discounts, in percent of the list price.
 * @param {number} largest
 * @returns {Scale}
 */
export function discountScale(largest) {
  const max = Math.max(largest, 1);
  return () => ({
    ...BAR,
    min: 0,
    max,
    // No discount at all stands apart from the smallest one.
    range: [1e-9, max],
    text: [`${Math.round(max)}% off`, "0%"],
    inRange: { color: [colour("discount-low"), colour("discount-high")] },
    outOfRange: { color: [colour("band-4")] },
  });
}

/**
 * Values are loads, in percent of capacity. The hue changes where a cell goes over it.
 * @type {Scale}
 */
export const loadScale = () => ({
  ...BAR,
  type: "piecewise",
  itemWidth: 12,
  itemHeight: 10,
  itemGap: 7,
  textGap: 3,
  selectedMode: false,
  pieces: [
    { lte: 50, label: "≤50%", color: colour("band-4") },
    { gt: 50, lte: 75, label: "≤75%", color: colour("load-busy") },
    { gt: 75, lte: 100, label: "≤100%", color: colour("load-full") },
    { gt: 100, lte: 120, label: "≤120%", color: colour("band-1") },
    { gt: 120, label: ">120%", color: colour("band-0") },
  ],
});

/**
 * Values are differences around 0: teal below, orange above.
 * @param {number} largest
 * @param {[string, string]} ends the labels of the low and the high end
 * @returns {Scale}
 */
export function differenceScale(largest, [low, high]) {
  const max = largest || 1;
  return () => ({
    ...BAR,
    min: -max,
    max,
    text: [high, low],
    inRange: { color: [colour("better"), colour("band-4"), colour("worse")] },
  });
}
