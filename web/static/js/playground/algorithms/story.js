/** One step in words: what was weighed, who moves, and what comes of it. */

import { element } from "../../dom.js";
import { counted, fixed, money } from "../../format.js";
import { minus, vector, write } from "../words.js";

/** @import {Move, Step, Walkthrough} from "./types.js" */

/** The solvers round each step of the objective to a millionth. */
const SAME_OBJECTIVE = 0.005;
const MOST_LISTED_LOADS = 8;

/**
 * A late move gains little, which a rounder figure would hide.
 * @param {number} value
 */
const exact = (value) => fixed(value, 3).replace("-", "−");

/** @param {number} value */
const change = (value) => (value > 0 ? "+" : "") + exact(value);

/**
 * @param {Step} step
 * @param {number} node
 */
const name = (step, node) => step.vertices.find((vertex) => vertex.node === node)?.name ?? "";

/**
 * @param {string} title
 * @param {...(Node | string)} content
 */
const item = (title, ...content) =>
  element("li", {}, element("strong", {}, title), " ", ...content);

/**
 * @param {Walkthrough} walkthrough
 * @param {number} position
 */
export function showStory(walkthrough, position) {
  const step = walkthrough.steps[position];
  const { move, score } = step;
  write(
    "step-title",
    move
      ? `One request from ${name(step, move.from)} to ${name(step, move.to)}`
      : "No move improves",
  );
  write("loads", loads(walkthrough, step));
  write("objective", ...figure(score.objective, move?.gain ?? 0, 1));
  write("overload", ...figure(score.overload, -(move?.relief ?? 0), -1));
  const measure = walkthrough.objective === "balance" ? "−Σ n²" : "weighted satisfaction";
  write("objective-help", `${measure}, higher is better`);
  write("story", ...(move ? moving(walkthrough, step, move) : ending(walkthrough, step)));
}

/**
 * @param {Walkthrough} walkthrough
 * @param {Step} step
 */
function loads({ nodes, classes }, { vertices, move, class_name }) {
  if (nodes > MOST_LISTED_LOADS) {
    return "";
  }
  const before = vertices.map(({ users }) => users);
  const after = vertices.map(
    ({ node, users }) => users + Number(node === move?.to) - Number(node === move?.from),
  );
  const whose = classes > 1 ? `Loads of ${class_name}` : "Loads";
  return `${whose}: ${vector(before)}${move ? ` → ${vector(after)}` : ""}`;
}

/**
 * @param {number} value
 * @param {number} difference
 * @param {number} good the sign of an improvement
 */
function figure(value, difference, good) {
  const tone = difference * good > 0 ? "better" : "worse";
  return difference === 0
    ? [exact(value)]
    : [
        element("span", { class: "muted" }, `${exact(value)} → `),
        element("span", { class: tone }, exact(value + difference)),
      ];
}

/**
 * @param {Walkthrough} walkthrough
 * @param {Step} step
 * @param {Move} move
 */
function moving({ classes, currency }, step, move) {
  const turn = classes > 1 ? `It is the turn of ${step.class_name}. ` : "";
  const rule = step.relay
    ? "No class gains alone, yet overload remains. So one class moves into a full slot and another makes room there, even if the objective falls."
    : "Take the best that customers can make: less overload first, then the objective.";
  const weigh = item("Weigh the moves.", turn + rule, candidates(step));
  if (step.path.length === 0) {
    const why =
      "This move raises no sum past its bound, so some customers can make it. Who they are is settled once, at the end.";
    return [weigh, item("Test it.", why)];
  }
  const exchanges = step.path.map(({ from, to, customer, weight }) => {
    const cost =
      weight === 0
        ? "at no loss"
        : `and ${weight < 0 ? "gains" : "gives up"} ${money(Math.abs(weight), currency)}`;
    const text = `Customer ${customer} leaves ${name(step, from)} for ${name(step, to)}, ${cost}.`;
    return element("li", {}, text);
  });
  const path = `The shortest path from ${name(step, move.from)} to ${name(step, move.to)} costs customers least.`;
  return [weigh, item("Find who moves.", path, element("ul", { id: "movers" }, ...exchanges))];
}

/**
 * @param {Walkthrough} walkthrough
 * @param {Step} step
 */
function ending({ steps, moves, classes, discounts, spend, currency, optimum }, step) {
  const skipped = moves - (steps.length - 1);
  const stop = [
    skipped > 0 ? `This skips ahead by ${counted(skipped, "move")}.` : "",
    classes > 1
      ? "No class can do better alone, and the overload is the least possible."
      : "With one class, loads that no single move improves are the best of all.",
  ].join(" ");
  const prices = discounts.map(({ class_name, node, discount }) =>
    element(
      "li",
      {},
      `${node}${classes > 1 ? ` (${class_name})` : ""}: ${money(discount, currency)}`,
    ),
  );
  const priced =
    prices.length > 0
      ? `The least discounts that hold these loads spend ${money(spend, currency)}. The largest first:`
      : "These loads need no discount.";
  const gap = optimum.objective - step.score.objective;
  const witness =
    Math.abs(gap) < SAME_OBJECTIVE
      ? `Method optimal, which searches in another way, also reaches ${exact(optimum.objective)}.`
      : `Method optimal reaches ${exact(optimum.objective)}, which is ${minus(Math.abs(gap))} ${gap > 0 ? "more" : "less"}.`;
  return [
    item("Stop.", stop, classes > 1 ? "" : candidates(step)),
    item("Price.", priced, element("ul", { id: "prices" }, ...prices)),
    item("Check.", witness),
  ];
}

/** @param {Step} step */
function candidates(step) {
  const { move } = step;
  const same = (/** @type {Move} */ other) => other.from === move?.from && other.to === move.to;
  const weighed =
    move && !step.candidates.some(same) ? [...step.candidates, move] : step.candidates;
  const obstacle = step.sums.length > 0 ? "Fails the test" : "No path";
  const rows = weighed.map((candidate) =>
    element(
      "tr",
      { class: same(candidate) ? "chosen" : candidate.feasible ? "" : "muted" },
      element("td", {}, `${name(step, candidate.from)} → ${name(step, candidate.to)}`),
      element("td", { class: "number" }, change(-candidate.relief)),
      element("td", { class: "number" }, change(candidate.gain)),
      element("td", {}, same(candidate) ? "Chosen" : candidate.feasible ? "Possible" : obstacle),
    ),
  );
  const head = ["Move", "Overload", "Objective", "Verdict"].map((title, i) =>
    element("th", { scope: "col", class: i % 3 ? "number" : "" }, title),
  );
  const parts = [element("thead", {}, element("tr", {}, ...head)), element("tbody", {}, ...rows)];
  return rows.length > 0 ? element("table", { id: "candidates" }, ...parts) : "";
}
