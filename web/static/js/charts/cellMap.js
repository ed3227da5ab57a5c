/** Cells at their coordinates, to scale and without tiles. */

import { registerMap } from "/_static/echarts/dist/echarts.esm.min.js";
import { number } from "../format.js";
import { colour } from "./palette.js";
import { tiles } from "./tiles.js";

const KM_PER_DEGREE = 111.2;

/** Past this many, tiles take too long to cut and are too small to see, so cells are dots. */
const MOST_TILES = 1500;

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
  const outlines = placed.length <= MOST_TILES ? tiles(east.map((x, i) => [x, north[i]])) : null;
  const corners = outlines?.flat() ?? east.map((x, i) => [x, north[i]]);
  const [across, up] = [0, 1].map((axis) => extent(corners.map((corner) => corner[axis])));
  const margin = Math.max(across.size, up.size, 0.1) * 0.04;
  const [right, top] = [across.size / 2 + margin, up.size / 2 + margin];
  const ringed = placed.findIndex(({ index }) => cells[index].id === selected);
  const centred = (/** @type {number[]} */ [x, y]) => [x - across.middle, y - up.middle];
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
          [-right, top],
          [right, -top - 2 * margin],
        ],
      },
      visualMap: { ...scale(), dimension: 2, seriesIndex: 0 },
      tooltip: {
        formatter: (/** @type {{dataIndex: number}} */ { dataIndex }) => {
          const { index } = placed[dataIndex];
          return `${cells[index].id}\n${describe(index)}`;
        },
      },
      series: [
        {
          ...(outlines
            ? tileSeries(
                outlines.map((outline) => outline.map(centred)),
                ringed,
              )
            : {
                type: "scatter",
                symbolSize: (_ = 0, { dataIndex = 0 }) => (dataIndex === ringed ? 12 : 5),
              }),
          coordinateSystem: "geo",
          progressive: 0,
          data: placed.map(({ index }, i) => [...centred([east[i], north[i]]), values[index]]),
        },
        scaleBar([-right, -top - 2 * margin], Math.max(right, top)),
      ],
    }),
  };
}

/** @typedef {{coord: (point: number[]) => number[], visual: (name: string) => string}} Canvas */

/**
 * @param {number[][][]} outlines
 * @param {number} ringed the position of the selected one
 */
function tileSeries(outlines, ringed) {
  const [line, accent] = [colour("surface"), colour("text")];
  return {
    type: "custom",
    renderItem: (
      /** @type {{dataIndex: number}} */ { dataIndex },
      /** @type {Canvas} */ canvas,
    ) => ({
      type: "polygon",
      z2: dataIndex === ringed ? 1 : 0,
      shape: { points: outlines[dataIndex].map((point) => canvas.coord(point)) },
      style: {
        fill: canvas.visual("color"),
        stroke: dataIndex === ringed ? accent : line,
        lineWidth: dataIndex === ringed ? 2 : 1,
      },
    }),
  };
}

/**
 * @param {number[]} start the map's lower left corner
 * @param {number} most in kilometres
 */
function scaleBar(start, most) {
  const power = 10 ** Math.floor(Math.log10(most / 2));
  const km = power * ([5, 2].find((step) => step * power <= most / 2) ?? 1);
  const ink = colour("muted");
  return {
    type: "custom",
    coordinateSystem: "geo",
    silent: true,
    data: [start],
    renderItem: (_ = {}, /** @type {Canvas} */ canvas) => {
      const [x1, y] = canvas.coord(start);
      const [x2] = canvas.coord([start[0] + km, start[1]]);
      const text = km < 1 ? `${number(1000 * km)} m` : `${number(km)} km`;
      return {
        type: "group",
        children: [
          { type: "line", shape: { x1, y1: y, x2, y2: y }, style: { stroke: ink, lineWidth: 2 } },
          { type: "text", style: { x: x2 + 5, y: y - 6, text, fill: ink, fontSize: 11 } },
        ],
      };
    },
  };
}

/** @param {number[]} values */
function extent(values) {
  const least = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const most = values.reduce((a, b) => Math.max(a, b), least);
  return { middle: (least + most) / 2, size: most - least };
}
