/** The map of which cells discounts relieve, and which need an upgrade. */

import { get } from "../api.js";
import { cellMap } from "../charts/cellMap.js";
import { Chart } from "../charts/chart.js";
import { colour } from "../charts/palette.js";
import { find } from "../dom.js";

/** @typedef {{cell: string, lat: number | null, lon: number | null, outlook?: string, verdict?: string}} Row */

const ROOMY = "Has room for a year";
const OUTLOOKS = [
  { id: undefined, label: "has room", shade: "sunken" },
  { id: "relieved", label: "relieved", shade: "with" },
  { id: "deferred", label: "deferred", shade: "discount-low" },
  { id: "upgrade", label: "upgrade", shade: "without" },
  { id: "worse", label: "worse", shade: "band-0" },
];

const { run } = find("#views", HTMLElement).dataset;
/** @type {{congested: Row[], others: Row[]}} */
const { congested, others } = await get(`/api/runs/${run}/upgrades`);
const rows = [...others, ...congested];

new Chart("upgrade-map").draw(
  cellMap({
    cells: rows.map(({ cell, lat, lon }) => ({ id: cell, lat, lon })),
    values: rows.map(({ outlook }) => OUTLOOKS.findIndex(({ id }) => id === outlook)),
    scale: () => ({
      show: true,
      type: "piecewise",
      orient: "horizontal",
      left: "center",
      bottom: 0,
      itemWidth: 12,
      itemHeight: 10,
      itemGap: 7,
      textGap: 3,
      selectedMode: false,
      pieces: OUTLOOKS.map(({ label, shade }, value) => ({ value, label, color: colour(shade) })),
    }),
    describe: (index) => rows[index].verdict ?? ROOMY,
    rows: () => [
      ["cell", "lat", "lon", "verdict"],
      ...rows.map(({ cell, lat, lon, verdict }) => [cell, lat, lon, verdict ?? ROOMY]),
    ],
    onPick: (cell) => location.assign(`/runs/${run}?${new URLSearchParams({ cell })}#cell-day`),
  }),
);
