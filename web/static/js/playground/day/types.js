/**
 * What the server says of a city's day. A node is cell × slots + slot.
 *
 * @typedef {import("../svg.js").Point} Point
 * @typedef {{id: string, capacity: number, threshold: number, centre: Point, tile: Point[]}} Place
 * @typedef {{application: string, contract: string}} PricedClass
 * @typedef {PricedClass & {percent: number[]}} Layer
 * @typedef {{cell: number, slot: number}} Spot
 * @typedef {{mean: number, p05: number, p95: number}} Spread
 * @typedef {{overload: Spread, poorly_served: Spread}} Service
 * @typedef {{users: number[], satisfaction: number[], bands: number[]}} Nodes
 * @typedef {{report: Report, relief: number}} Verdict
 * @typedef {Verdict & {without: Nodes, with: Nodes}} Evaluation
 * @typedef {Verdict & {schedule: Layer[]}} Solution
 *
 * @typedef {object} Slider
 * @property {string} name
 * @property {{least: number, most: number, step: number}} range
 * @property {number} own
 * @property {number} value
 * @property {boolean} applies
 *
 * @typedef {object} Board
 * @property {string} name
 * @property {string} currency
 * @property {string[]} times
 * @property {Place[]} cells
 * @property {boolean} to_scale
 * @property {PricedClass[]} classes
 * @property {Slider[]} sliders
 * @property {{method: string, refusal: string | null}[]} methods
 * @property {number} people
 * @property {number} budget
 * @property {number} days
 * @property {boolean} quick
 *
 * @typedef {object} Report
 * @property {Service} without
 * @property {Service} with
 * @property {Spread} gain
 * @property {Spread} spend
 * @property {Spread} moved_in_time
 * @property {Spread} moved_to_another_cell
 * @property {{new_revenue: Spread}} further
 */

export {};
