/** One figure of a study: against spend in a frontier, and against the setting in a sweep. */

import { colour, seriesColour } from "../charts/palette.js";
import { number } from "../format.js";

/**
 * @typedef {{mean: number, p05: number, p95: number}} Spread
 * @typedef {"gain" | "overload" | "poorly_served" | "spend"} Figure
 * @typedef {Record<Figure | "overload_without" | "poorly_served_without", Spread>} Figures
 * @typedef {{run: number, method: string, value: string, status: string, figures?: Figures}} Point
 *
 * @typedef {object} Study
 * @property {"frontier" | "sweep"} kind
 * @property {string} status
 * @property {number} progress
 * @property {string} currency
 * @property {string} setting
 * @property {Point[]} points
 *
 * @typedef {{point: Point, figures: Figures, x: number, y: Spread}} Dot
 */

/**
 * Shapes tell the methods apart where colours do not.
 * @type {Record<string, {name: string, symbol: string, series: number}>}
 */
const METHODS = {
  robust: { name: "Robust", symbol: "circle", series: 0 },
  "load-rule": { name: "Load rule", symbol: "rect", series: 1 },
  "off-peak": { name: "Off-peak rates", symbol: "triangle", series: 2 },
};
const OTHER_METHOD = { name: "The schedule", symbol: "circle", series: 0 };

/**
 * @param {Study} study
 * @param {Figure} figure
 * @param {{label: string, unit: string}} setting
 * @returns {import("../charts/chart.js").Drawing}
 */
export function curve(study, figure, setting) {
  const frontier = study.kind === "frontier";
  const unit = {
    gain: "gain",
    spend: study.currency,
    overload: "user-slots",
    poorly_served: "user-slots",
  }[figure];
  // A share comes from 0 to 1.
  const position = (/** @type {string} */ value) =>
    Number(setting.unit === "%" ? `${value}e2` : value);
  /** @type {Dot[]} */
  const dots = study.points.flatMap((point) => {
    const { figures } = point;
    return figures
      ? [
          {
            point,
            figures,
            x: frontier ? figures.spend.mean : position(point.value),
            y: figures[figure],
          },
        ]
      : [];
  });
  const methods = [...new Set(study.points.map(({ method }) => method))];
  const lines = methods.map((method) =>
    dots.filter(({ point }) => point.method === method).sort((a, b) => a.x - b.x),
  );
  const looks = methods.map((method) => METHODS[method] ?? OTHER_METHOD);
  const across = frontier
    ? `spend a day (${study.currency})`
    : setting.label + (setting.unit ? ` (${setting.unit})` : "");
  return {
    rows: () => [
      ["run", "method", study.setting, "spend", `${figure}_mean`, `${figure}_p05`, `${figure}_p95`],
      ...dots.map(({ point, figures, y }) => [
        ...[point.run, point.method, frontier ? point.value : Number(point.value)],
        ...[figures.spend.mean, y.mean, y.p05, y.p95],
      ]),
    ],
    onClick: ({ componentType, seriesIndex, dataIndex }) => {
      const dot = componentType === "series" ? lines[seriesIndex]?.[dataIndex] : undefined;
      if (dot) {
        location.assign(`/runs/${dot.point.run}`);
      }
    },
    option: () => ({
      grid: { left: 48, right: 16, top: 30, bottom: 72 },
      legend: { bottom: 0, data: looks.map(({ name }) => name) },
      xAxis: {
        type: "value",
        name: across,
        nameLocation: "middle",
        nameGap: 26,
        scale: study.setting === "seed",
        minInterval: study.setting === "seed" ? 1 : 0,
        axisLine: { onZero: false },
        axisLabel: { hideOverlap: true },
      },
      yAxis: { type: "value", name: unit, axisLine: { show: false } },
      tooltip: {
        formatter: (/** @type {{seriesIndex: number, dataIndex: number}} */ at) => {
          const { point, figures, y } = lines[at.seriesIndex][at.dataIndex];
          return [
            `${looks[at.seriesIndex].name}, ${setting.label} ${setting.unit === "%" ? `${position(point.value)}%` : point.value}`,
            `${number(y.mean)} ${unit} (${number(y.p05)} to ${number(y.p95)})`,
            ...(figure === "spend" ? [] : [`for ${number(figures.spend.mean)} ${study.currency}`]),
          ].join("\n");
        },
      },
      series: [
        ...lines.map((line, i) => ({
          name: looks[i].name,
          type: "line",
          symbol: looks[i].symbol,
          symbolSize: 10,
          color: seriesColour(looks[i].series),
          // Seeds have no order, so nothing lies between two of them.
          lineStyle: { width: study.setting === "seed" ? 0 : 2 },
          data: line.map(({ x, y }) => [x, y.mean]),
        })),
        ...lines.map((line, i) => ranges(line, looks[i])),
        ...withoutDiscounts(dots, figure, frontier),
      ],
    }),
  };
}

/**
 * It shares its method's name, so that the legend switches both.
 * @param {Dot[]} line
 * @param {{name: string, series: number}} look
 */
function ranges(line, { name, series }) {
  return {
    name,
    type: "line",
    silent: true,
    symbol: "none",
    z: 1,
    color: seriesColour(series),
    lineStyle: { width: 1 },
    data: line.flatMap(({ x, y }) => [
      [x, y.p05],
      [x, y.p95],
      [x, null],
    ]),
  };
}

/**
 * The figure without discounts, on the same days.
 * @param {Dot[]} dots
 * @param {Figure} figure
 * @param {boolean} fromZero
 */
function withoutDiscounts(dots, figure, fromZero) {
  if (figure === "gain" || figure === "spend" || dots.length === 0) {
    return [];
  }
  const data = dots.map(({ x, figures }) => [x, figures[`${figure}_without`].mean]);
  data.sort(([a], [b]) => a - b);
  return [
    {
      type: "line",
      silent: true,
      symbol: "none",
      color: colour("muted"),
      lineStyle: { type: "dashed", width: 1 },
      endLabel: {
        show: true,
        formatter: "without discounts",
        color: colour("muted"),
        fontSize: 11,
        align: "right",
        offset: [-8, -10],
      },
      data: fromZero ? [[0, data[0][1]], ...data] : data,
    },
  ];
}
