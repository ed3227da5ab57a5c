/** The loads of one step, and under them the Gale-Ryser test: their running sums and the bounds. */

import { shape } from "../svg.js";

/** @import {Figure, Step, Walkthrough} from "./types.js" */

const WIDTH = 600;
const TALLEST = 120;
const LOADS_BASE = 170;
const SUMS_BASE = 395;
const MOST_LABELS = 12;

/**
 * @param {Walkthrough} walkthrough
 * @param {Step} step
 * @returns {Figure}
 */
export function galeRyser({ bounds, steps }, { vertices, sums, move }) {
  const pitch = WIDTH / vertices.length;
  const width = Math.min(84, 0.7 * pitch);
  const every = Math.ceil(vertices.length / MOST_LABELS);
  const peak = Math.max(1, ...steps.map((step) => step.sums[0]));
  const all = Math.max(1, ...bounds);
  /** @type {(i: number, base: number, share: number, kind: string) => SVGElement} */
  const bar = (i, base, share, kind) => {
    const height = TALLEST * share;
    const x = (i + 0.5) * pitch - width / 2;
    return shape("rect", { class: kind, x, y: base - height, width, height, rx: 3 });
  };
  /** @type {(i: number, y: number, text: string, kind: string) => SVGElement[]} */
  const label = (i, y, text, kind) =>
    i % every ? [] : [shape("text", { class: kind, x: (i + 0.5) * pitch, y }, text)];
  const loads = vertices.flatMap(({ node, name, users }, i) => {
    const [role, change] =
      node === move?.from ? ["source", " − 1"] : node === move?.to ? ["target", " + 1"] : ["", ""];
    return [
      bar(i, LOADS_BASE, users / peak, `bar ${role}`),
      ...label(i, LOADS_BASE - (TALLEST * users) / peak - 12, users + change, "value"),
      ...label(i, LOADS_BASE + 15, name, "name"),
    ];
  });
  const tests = sums.flatMap((sum, i) => {
    const tight = sum === bounds[i];
    const top = SUMS_BASE - (TALLEST * bounds[i]) / all - 12;
    return [
      bar(i, SUMS_BASE, sum / all, tight ? "bar tight" : "bar"),
      bar(i, SUMS_BASE, bounds[i] / all, "bound"),
      ...label(i, top, `${sum} ${tight ? "=" : "<"} ${bounds[i]}`, "value test"),
      ...label(i, SUMS_BASE + 15, `k = ${i + 1}`, "name"),
    ];
  });
  return {
    title: "The Gale-Ryser test",
    help:
      "Customers can produce loads exactly if, for each k, the k largest add up to no more than " +
      "they would with everyone crowding into the same slots. A sum at its bound cannot grow.",
    viewBox: `0 0 ${WIDTH} ${SUMS_BASE + 28}`,
    parts: [
      shape("text", { class: "heading", y: 12 }, "Users in each slot"),
      ...loads,
      shape("text", { class: "heading", y: 232 }, "Sum of the k largest loads, and its bound"),
      ...tests,
    ],
    rows: [
      ["slot", "users", "k", "sum_of_k_largest", "bound"],
      ...vertices.map(({ name, users }, i) => [name, users, i + 1, sums[i], bounds[i]]),
    ],
  };
}
