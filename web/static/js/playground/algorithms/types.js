/**
 * What the server says of a descent. A step is the state before a move; the last has no move.
 *
 * @typedef {{objective: number, overload: number}} Score
 * @typedef {{node: number, name: string, users: number, total: number, capacity: number}} Vertex
 * @typedef {{from: number, to: number, weight: number, customer: string}} Arc
 * @typedef {{from: number, to: number, relief: number, gain: number, feasible: boolean}} Move
 *
 * @typedef {object} Step
 * @property {Score} score
 * @property {string} class_name
 * @property {Vertex[]} vertices
 * @property {Arc[]} arcs
 * @property {Move[]} candidates
 * @property {Move | null} move
 * @property {Arc[]} path
 * @property {boolean} relay
 * @property {number[]} users_by_option
 * @property {number[]} sums
 *
 * @typedef {object} Demand
 * @property {string} customer
 * @property {string} class_name
 * @property {number} count
 * @property {number} requests
 * @property {{node: number, worth: number}[]} options
 *
 * @typedef {object} Walkthrough
 * @property {string} currency
 * @property {"satisfaction" | "balance"} objective
 * @property {number} nodes
 * @property {number} classes
 * @property {Demand[]} demands
 * @property {number[]} bounds
 * @property {Step[]} steps
 * @property {number} moves
 * @property {{class_name: string, node: string, discount: number}[]} discounts
 * @property {number} spend
 * @property {Score} optimum
 *
 * @typedef {object} Figure a drawing of one step
 * @property {string} title
 * @property {string} help
 * @property {string} viewBox
 * @property {SVGElement[]} parts
 * @property {import("../../csv.js").Rows} rows
 */

export {};
