/** Satisfaction against load for each contract, drawn again as its parameters are typed. */

import { get, latestOnly } from "../api.js";
import { Chart } from "../charts/chart.js";
import { colour, seriesColour } from "../charts/palette.js";
import { element, find } from "../dom.js";
import { fixed, number } from "../format.js";
import { typedNumber } from "../typed.js";

/** @typedef {{satisfaction: number[], poor_from: number | null}} Curve */
/** @typedef {{users: number[], poor: number, curves: {ordinary: Curve, realtime: Curve}[]}} Curves */

const chart = new Chart("curves");
const capacity = find("#capacity", HTMLInputElement);
const threshold = find("#threshold", HTMLInputElement);
const typedLambda = document.querySelector("input#lambda");
const verdicts = find("#verdicts", HTMLElement);

function contracts() {
  const stored = [...document.querySelectorAll("data.contract")];
  const all = stored.map((contract) => ({
    id: contract.textContent ?? "",
    lambda: Number(contract.getAttribute("value")),
  }));
  if (typedLambda instanceof HTMLInputElement) {
    const edited = stored.findIndex((contract) => contract.hasAttribute("data-edited"));
    const id = find("#id", HTMLInputElement).value || "new contract";
    all[edited < 0 ? all.length : edited] = { id, lambda: typedNumber(typedLambda.value) };
  }
  return all;
}

function isDrawable() {
  return (
    capacity.validity.valid &&
    threshold.validity.valid &&
    !(typedNumber(threshold.value) > typedNumber(capacity.value)) &&
    contracts().every(({ lambda }) => lambda > 0 && lambda <= 1e9)
  );
}

/** @param {Curve} curve */
function poorFrom({ poor_from: users }) {
  return users === null ? "at no load" : `from ${number(users)} users`;
}

/**
 * @param {number} poor
 * @param {number} full
 */
function limits(poor, full) {
  return {
    type: "line",
    markLine: {
      silent: true,
      symbol: "none",
      lineStyle: { color: colour("muted"), type: "dotted" },
      label: { color: colour("muted"), formatter: "{b}" },
      data: [
        { name: "poorly served", yAxis: poor, label: { position: "insideStartBottom" } },
        { name: "capacity", xAxis: full },
      ],
    },
  };
}

const draw = latestOnly(async (signal) => {
  if (!isDrawable()) {
    verdicts.replaceChildren(
      element(
        "li",
        {},
        "The curves need a threshold from 0 to the capacity, and a steepness above 0.",
      ),
    );
    return;
  }
  const shown = contracts();
  const full = typedNumber(capacity.value);
  const lambdas = shown.map(({ lambda }) => lambda).join(",");
  const query = { capacity: full, threshold: threshold.value, lambdas };
  /** @type {Curves} */
  const { users, poor, curves } = await get("/api/satisfaction", query, signal);
  const lines = curves.flatMap(({ ordinary, realtime }, index) => [
    { name: shown[index].id, index, type: "solid", ...ordinary },
    { name: `${shown[index].id}, real-time`, index, type: "dashed", ...realtime },
  ]);
  chart.draw({
    rows: () => [
      ["users", ...lines.map(({ name }) => name)],
      ...users.map((load, point) => [load, ...lines.map((line) => line.satisfaction[point])]),
    ],
    option: () => ({
      grid: { left: 44, right: 24, top: 30, bottom: 70 },
      legend: { bottom: 0, type: "scroll", itemStyle: { opacity: 0 } },
      xAxis: { name: "users in the cell", nameLocation: "middle", nameGap: 24, max: "dataMax" },
      yAxis: { name: "satisfaction", min: 0, max: 1 },
      tooltip: {
        trigger: "axis",
        valueFormatter: (/** @type {number} */ value) => fixed(value, 3),
      },
      series: [
        ...lines.map(({ name, index, type, satisfaction }) => ({
          name,
          type: "line",
          showSymbol: false,
          color: seriesColour(index),
          lineStyle: { type },
          data: users.map((load, point) => [load, satisfaction[point]]),
        })),
        limits(poor, full),
      ],
    }),
  });
  verdicts.replaceChildren(
    ...curves.map(({ ordinary, realtime }, index) =>
      element(
        "li",
        {},
        element("strong", {}, shown[index].id),
        `: poorly served ${poorFrom(ordinary)}, and in real time ${poorFrom(realtime)}.`,
      ),
    ),
  );
});

for (const input of document.querySelectorAll("#capacity, #threshold, #lambda, #id")) {
  input.addEventListener("input", draw);
}
draw();
