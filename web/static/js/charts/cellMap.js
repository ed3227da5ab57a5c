/** Cells at their coordinates, to scale and without tiles. */

import { registerMap } from "/_static/echarts/dist/echarts.esm.min.js";
import { colour } from "./palette.js";

const KM_PER_DEGREE = 111.2;

registerMap("blank", { type: "FeatureCollection", features: [] });

/** @typedef {{id: string, lat?: number | null, lon?: number | null}} Place */

/**
 * @param {object} map
 * @param {Place[]} map.cells those without coordinates are left out
 * @param {number[]} map.values one for each cell
 * @param {import("./scales.js").Scale} map.scale
 * @param {(index: number) => string} map.describe the tooltip under the cell's name
 * @param {import("./chart.js").Drawing["rows"]} map.rows
 * @param {string | null} [map.selected] the cell to ring
 * @param {(cell: string) => void} [map.onPick]
 * @returns {import("./chart.js").Drawing}
 */
export function cellMap({ cells, values, scale, describe, rows, selected, onPick }) {
  const placed = cells.flatMap(({ lat, lon }, index) =>
    typeof lat === "number" && typeof lon === "number" ? [{ lat, lon, index }] : [],
  );
  const squeeze = Math.cos(((placed[0]?.lat ?? 0) * Math.PI) / 180);
  const east = placed.map(({ lon }) => lon * squeeze * KM_PER_DEGREE);
  const north = placed.map(({ lat }) => lat * KM_PER_DEGREE);
  const [across, up] = [extent(east), extent(north)];
  const span = Math.max(across.size, up.size, 0.1) * 1.12;
  const size = Math.max(5, Math.min(22, 150 / Math.sqrt(placed.length)));
  return {
    rows,
    onClick: ({ dataIndex }) => onPick?.(cells[placed[dataIndex].index].id),
    option: () => ({
      // A geo system without a map keeps both axes to one scale.
      geo: {
        map: "blank",
        aspectScale: 1,
        top: 8,
        bottom: scale().show ? 40 : 8,
        left: 8,
        right: 8,
        preserveAspect: true,
        boundingCoords: [
          [-(across.size + span * 0.1) / 2, (up.size + span * 0.1) / 2],
          [(across.size + span * 0.1) / 2, -(up.size + span * 0.1) / 2],
        ],
      },
      visualMap: { ...scale(), dimension: 2 },
      tooltip: {
        formatter: (/** @type {{dataIndex: number}} */ { dataIndex }) => {
          const { index } = placed[dataIndex];
          return `${cells[index].id}\n${describe(index)}`;
        },
      },
      series: {
        type: "scatter",
        coordinateSystem: "geo",
        symbolSize: size,
        progressive: 0,
        itemStyle: { opacity: 1, borderColor: colour("muted"), borderWidth: size > 8 ? 0.8 : 0.3 },
        data: placed.map(({ index }, i) => ({
          value: [east[i] - across.middle, north[i] - up.middle, values[index]],
          ...(cells[index].id === selected
            ? { itemStyle: { borderColor: colour("accent"), borderWidth: 3 }, symbolSize: size + 5 }
            : {}),
        })),
      },
    }),
  };
}

/** @param {number[]} values */
function extent(values) {
  const least = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const most = values.reduce((a, b) => Math.max(a, b), least);
  return { middle: (least + most) / 2, size: most - least };
}
