/** Who uses which slot before a step's move, and who is about to change. */

import { element } from "../../dom.js";
import { counted } from "../../format.js";
import { minus } from "../words.js";

/** @import {Demand, Step, Walkthrough} from "./types.js" */

const MOST_DOTS = 4;

/**
 * @param {Walkthrough} walkthrough
 * @param {Step} step
 * @returns {HTMLElement[]} a table's parts; none if the trace does not follow customers
 */
export function usage({ demands, classes }, step) {
  if (demands.length === 0 || step.users_by_option.length === 0) {
    return [];
  }
  const users = [...step.users_by_option];
  const rows = demands.map((demand) => {
    const facts = [
      ...(demand.count > 1 ? [`${demand.count} people`] : []),
      classes > 1 ? demand.class_name : counted(demand.requests, "request"),
    ];
    const own = users.splice(0, demand.options.length);
    return element(
      "tr",
      {},
      element(
        "th",
        { scope: "row" },
        `Customer ${demand.customer}`,
        element("small", {}, facts.join(", ")),
      ),
      ...step.vertices.map(({ node }) => cell(demand, own, node, step)),
    );
  });
  const head = ["Who", ...step.vertices.map(({ name }) => name)].map((title) =>
    element("th", { scope: "col" }, title),
  );
  return [element("thead", {}, element("tr", {}, ...head)), element("tbody", {}, ...rows)];
}

/**
 * @param {Demand} demand
 * @param {number[]} users for each of its options
 * @param {number} node
 * @param {Step} step
 */
function cell(demand, users, node, step) {
  const option = demand.options.findIndex((allowed) => allowed.node === node);
  if (option < 0) {
    return element(
      "td",
      { class: "ruled-out" },
      element("span", { class: "visually-hidden" }, "ruled out"),
    );
  }
  const own = step.path.filter(
    ({ customer }) => customer === demand.customer && step.class_name === demand.class_name,
  );
  const leaves = own.some(({ from }) => from === node);
  const joins = own.some(({ to }) => to === node);
  const count = users[option];
  const dots = count > MOST_DOTS ? `● ×${count}` : "●".repeat(count);
  return element(
    "td",
    { class: leaves ? "source" : joins ? "target" : "" },
    element("small", {}, minus(demand.options[option].worth)),
    element("b", { role: "img", "aria-label": counted(count, "request") }, dots),
    element("em", {}, leaves ? "out" : joins ? "in" : ""),
  );
}
