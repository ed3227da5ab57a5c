/** The style sheet's colours, as a canvas needs them. */

import { element } from "../dom.js";

export const DARK = matchMedia("(prefers-color-scheme: dark)");

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
const SERIES = [
  "#0b8ea0",
  "#e69f00",
  "#cc79a7",
  "#3d6fd1",
  "#d55e00",
  "#009e73",
  "#56b4e9",
  "#888",
];

export const BAND_NAMES = ["critical", "poor", "fair", "good", "full"];

/**
 * @param {string} name a custom property of theme.css, without its dashes
 * @returns {string} its colour in the present scheme
 */
export function colour(name) {
  const probe = document.body.appendChild(element("i"));
  probe.style.color = `var(--${name})`;
  const resolved = getComputedStyle(probe).color;
  probe.remove();
  return resolved;
}

/** @returns {string[]} a colour for each band of satisfaction, worst first */
export function bandColours() {
  return BAND_NAMES.map((_, band) => colour(`band-${band}`));
}

/** @param {number} index */
export function seriesColour(index) {
  return SERIES[index % SERIES.length];
}

/** @returns {object} the ECharts theme of the present scheme */
export function chartTheme() {
  const [text, muted, line, surface] = ["text", "muted", "line", "surface"].map(colour);
  const axis = {
    axisLine: { lineStyle: { color: line } },
    axisTick: { show: false },
    axisLabel: { color: muted, fontSize: 11 },
    splitLine: { lineStyle: { color: line, opacity: 0.6 } },
    nameTextStyle: { color: muted, fontSize: 11 },
  };
  return {
    color: SERIES,
    textStyle: { color: text, fontFamily: getComputedStyle(document.body).fontFamily },
    categoryAxis: { ...axis, splitLine: { show: false } },
    valueAxis: axis,
    legend: { textStyle: { color: muted }, pageTextStyle: { color: muted }, itemHeight: 10 },
    visualMap: { textStyle: { color: muted, fontSize: 11 } },
    tooltip: { backgroundColor: surface, borderColor: line, textStyle: { color: text } },
  };
}
