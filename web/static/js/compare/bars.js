/** The main figures as bars, one for each run, with the range of 9 days in 10. */

import { Chart } from "../charts/chart.js";
import { colour } from "../charts/palette.js";
import { number } from "../format.js";
import { colourOf, fetchCompared } from "./comparison.js";

const BAR_PIXELS = 30;

export async function showBars() {
  /** @type {import("./comparison.js").Comparison} */
  const { runs, figures } = await fetchCompared("");
  for (const { id, unit, values } of figures) {
    const bars = runs.flatMap((run, i) => {
      const value = values[i];
      return value ? [{ ...run, ...value, unit: id === "spend" ? run.currency : unit }] : [];
    });
    Chart.ifPresent(`compared-${id}`)?.draw(drawing(bars));
  }
}

/**
 * @param {({id: number, letter: string, name: string, unit: string} & import("./comparison.js").Value)[]} bars
 * @returns {import("../charts/chart.js").Drawing}
 */
function drawing(bars) {
  return {
    height: 34 + BAR_PIXELS * bars.length,
    rows: () => [
      ["run", "name", "mean", "p05", "p95", "difference", "unit"],
      ...bars.map((bar) => [
        bar.id,
        bar.name,
        bar.mean,
        bar.p05,
        bar.p95,
        bar.difference,
        bar.unit,
      ]),
    ],
    onClick: ({ dataIndex }) => location.assign(`/runs/${bars[dataIndex].id}`),
    option: () => ({
      grid: { left: 20, right: 8, top: 4, bottom: 26 },
      xAxis: {
        type: "value",
        splitNumber: 3,
        axisLabel: { hideOverlap: true },
      },
      yAxis: [
        { type: "category", inverse: true, data: bars.map((bar) => bar.letter) },
        {
          type: "category",
          inverse: true,
          axisLine: { show: false },
          axisLabel: { color: colour("text"), fontSize: 12 },
          data: bars.map((bar) => `${number(bar.mean)} ${bar.unit}`),
        },
      ],
      tooltip: {
        formatter: (/** @type {{dataIndex: number}} */ { dataIndex }) => {
          const { name, p05, p95, unit } = bars[dataIndex];
          return `${name}\n${number(p05)} to ${number(p95)} ${unit} on 9 days in 10`;
        },
      },
      series: [
        {
          type: "bar",
          barWidth: 16,
          data: bars.map((bar) => ({
            value: bar.mean,
            itemStyle: { color: colourOf(bar.letter) },
          })),
        },
        ...bars.map(({ p05, p95 }, row) => ({
          type: "line",
          silent: true,
          symbol: "none",
          lineStyle: { color: colour("text"), width: 1.5 },
          data: [
            [p05, row],
            [p95, row],
          ],
        })),
      ],
    }),
  };
}
