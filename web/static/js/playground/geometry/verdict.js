/** What the price point and the best loads come to, in figures and words. */

import { element, find } from "../../dom.js";
import { money } from "../../format.js";
import { listed, minus, vector, write } from "../words.js";

/** @import {Arrangement, Point, PricePoint} from "./types.js" */

/**
 * @param {Arrangement} arrangement
 * @param {PricePoint} point
 */
export function showOutcome({ optimum }, point) {
  const { loads, objective, least_discounts } = point.outcome;
  const isBest = objective === optimum.objective;
  write("discounts", vector(point.discounts));
  write("loads", vector(loads));
  write("objective", element("span", { class: isBest ? "better" : "" }, minus(objective)));
  const rank = isBest
    ? "No loads are better."
    : `The best loads reach ${minus(optimum.objective)}.`;
  write(
    "verdict",
    `${ties(point)} ${rank} The least discounts for ${vector(loads)} are ${vector(least_discounts)}.`,
  );
}

/** @param {PricePoint} point */
function ties({ customers, possible_loads }) {
  const tied = customers.flatMap(({ best }, index) => (best.length > 1 ? [String(index + 1)] : []));
  if (tied.length === 0) {
    return "No one is tied.";
  }
  const who = tied.length > 1 ? `Customers ${listed(tied)} are` : `Customer ${tied[0]} is`;
  const loads = listed(possible_loads.map(vector), "disjunction");
  return `${who} tied, so the loads can be ${loads}. Ties go the operator's way.`;
}

/**
 * @param {Arrangement} arrangement
 * @param {(point: Point) => void} onGo
 */
export function showBest({ best, optimum }, onGo) {
  const reach = `an objective of ${minus(optimum.objective)}`;
  write(
    "best-summary",
    best.length > 1
      ? `These all reach ${reach}. Method optimal takes the loads that customers like most.`
      : `Only these reach ${reach}.`,
  );
  const rows = [...best]
    .sort((a, b) => a.spend - b.spend)
    .map(({ loads, least_discounts, spend, point }) => {
      const label = `Go there: ${vector(loads)}`;
      const go = element(
        "button",
        { type: "button", class: "link", "aria-label": label },
        "Go there",
      );
      go.addEventListener("click", () => onGo(point));
      const isOptimum = String(loads) === String(optimum.loads);
      const badge = isOptimum ? element("span", { class: "badge good" }, "optimal") : "";
      return element(
        "tr",
        {},
        element("th", { scope: "row" }, element("span", {}, vector(loads)), " ", badge),
        element("td", {}, vector(least_discounts)),
        element("td", { class: "number" }, money(spend, "EUR")),
        element("td", { class: "number" }, go),
      );
    });
  find("#best tbody", HTMLElement).replaceChildren(...rows);
}

/**
 * @param {Arrangement} arrangement
 * @returns {import("../../csv.js").Rows} a row for each corner of each region
 */
export function regionRows({ regions }) {
  return [
    ["n1", "n2", "n3", "objective", "corner_y1_minus_y3", "corner_y2_minus_y3"],
    ...regions.flatMap(({ loads, objective, corners }) =>
      corners.map(({ x, y }) => [...loads, objective, x, y]),
    ),
  ];
}
