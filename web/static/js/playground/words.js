/** Figures and names as the playground's pages write them. */

import { find } from "../dom.js";
import { number } from "../format.js";

/** @param {number} value */
export function minus(value) {
  return number(value).replace("-", "−");
}

/** @param {number} value */
export function signed(value) {
  return value > 0 && number(value) !== "0" ? `+${number(value)}` : minus(value);
}

/**
 * Such as (3, 3, 1), which no line break splits.
 * @param {number[]} values
 */
export function vector(values) {
  return `(${values.map(minus).join(",\u00a0")})`;
}

/**
 * Such as "a, b and c".
 * @param {string[]} words
 * @param {"conjunction" | "disjunction"} [type]
 */
export function listed(words, type = "conjunction") {
  return new Intl.ListFormat("en-GB", { type }).format(words);
}

/**
 * Keeps the end, which is where the ids of one network differ.
 * @param {string} name
 * @param {number} longest
 */
export function shortened(name, longest) {
  const letters = [...name];
  return letters.length > longest ? `…${letters.slice(1 - longest).join("")}` : name;
}

/**
 * Replaces what an element holds.
 * @param {string} id
 * @param {...(Node | string)} content
 */
export function write(id, ...content) {
  find(`#${id}`, Element).replaceChildren(...content);
}
