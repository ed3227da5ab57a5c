/**
 * What the server says of the plane of prices.
 *
 * @typedef {import("../svg.js").Point} Point
 * @typedef {{requests: number, preferences: number[]}} Person
 * @typedef {{customer: Person, apex: Point, directions: Point[]}} Line
 * @typedef {{worth: number[], best: number[][]}} Choice
 *
 * @typedef {object} Region
 * @property {number[]} loads
 * @property {number} objective
 * @property {boolean} best
 * @property {Point[]} corners
 * @property {Point} middle
 * @property {number} area
 *
 * @typedef {object} Outcome
 * @property {number[]} loads
 * @property {number} objective
 * @property {number[]} least_discounts
 * @property {number} spend
 * @property {Point} point
 *
 * @typedef {object} Arrangement
 * @property {number} reach
 * @property {Line[]} lines
 * @property {Region[]} regions
 * @property {Outcome} optimum
 * @property {Outcome[]} best
 *
 * @typedef {object} PricePoint
 * @property {number[]} discounts
 * @property {Choice[]} customers
 * @property {number[][]} possible_loads
 * @property {Outcome} outcome
 */

export {};
