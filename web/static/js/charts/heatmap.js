/** A cell-by-slot map: a row for each cell, a column for each slot. */

import { colour } from "./palette.js";

const ROW_PIXELS = 14;
const MOST_ROWS = 50;

/**
 * @param {object} map
 * @param {string[]} map.cells the rows, top first; past 50 they scroll
 * @param {string[]} map.times the columns
 * @param {number[][]} map.values for each cell, a value for each slot
 * @param {import("./scales.js").Scale} map.scale
 * @param {(row: number, slot: number) => string} map.describe the tooltip under the place's name
 * @param {import("./chart.js").Drawing["rows"]} map.rows
 * @param {(cell: string, slot: number) => void} [map.onPick]
 * @returns {import("./chart.js").Drawing}
 */
export function heatmap({ cells, times, values, scale, describe, rows, onPick }) {
  const scrolls = cells.length > MOST_ROWS;
  const shown = Math.min(cells.length, MOST_ROWS);
  // The legend stands above the rows, where it is seen with the first of them.
  const top = 54;
  const data = values.flatMap((day, row) => day.map((value, slot) => [slot, row, value]));
  const scrollbar = {
    type: "slider",
    yAxisIndex: 0,
    endValue: shown - 1,
    width: 12,
    right: 4,
    zoomLock: true,
    brushSelect: false,
    showDetail: false,
    showDataShadow: false,
  };
  return {
    rows,
    height: top + 6 + Math.max(shown * ROW_PIXELS, Math.min(shown * 36, 216)),
    onClick: ({ value }) => {
      const [slot, row] = /** @type {number[]} */ (value);
      onPick?.(cells[row], slot);
    },
    option: () => ({
      grid: { left: 4, right: scrolls ? 24 : 4, top, bottom: 6 },
      xAxis: { type: "category", data: times, position: "top", axisLine: { show: false } },
      yAxis: {
        type: "category",
        data: cells,
        inverse: true,
        axisLine: { show: false },
        axisLabel: { interval: 0, fontSize: 10, width: 110, overflow: "truncate" },
      },
      dataZoom: scrolls ? [scrollbar] : [],
      visualMap: { ...scale(), top: 0, bottom: "auto" },
      tooltip: {
        formatter: (/** @type {{value: number[]}} */ { value: [slot, row] }) =>
          `${cells[row]} at ${times[slot]}\n${describe(row, slot)}`,
      },
      series: {
        type: "heatmap",
        data,
        progressive: 0,
        cursor: onPick ? "pointer" : "default",
        itemStyle: { borderColor: colour("surface"), borderWidth: times.length > 48 ? 0 : 1 },
        emphasis: { itemStyle: { borderColor: colour("text"), borderWidth: 1 } },
      },
    }),
  };
}
