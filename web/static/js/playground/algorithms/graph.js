/** The exchange graph of one step, with the move's path. */

import { pointList, shape } from "../svg.js";
import { minus, shortened } from "../words.js";

/** @import {Point} from "../svg.js" */
/** @import {Arc, Figure, Step, Vertex, Walkthrough} from "./types.js" */

const WIDTH = 600;
const RING = { x: 215, y: 150 };
const RADIUS = 27;
/** As a share of the length. */
const BEND = 0.085;
const MOST_ON_THE_SMALLEST_RING = 8;
const LONGEST_NAME = 14;
const HEAD = 11;
const MOST_WEIGHTS_SHOWN = 12;

/**
 * @param {Walkthrough} walkthrough
 * @param {Step} step
 * @returns {Figure}
 */
export function exchangeGraph({ nodes, classes, currency }, step) {
  const { arcs, path } = step;
  const vertices = nodes > step.vertices.length ? alongThePath(step) : step.vertices;
  const scale = Math.max(1, vertices.length / MOST_ON_THE_SMALLEST_RING);
  const places = ring(vertices.length, scale);
  const index = (/** @type {number} */ node) => vertices.findIndex((v) => v.node === node);
  const name = (/** @type {number} */ node) => vertices[index(node)].name;
  const others = arcs.filter((arc) => !path.some((p) => p.from === arc.from && p.to === arc.to));
  /** @type {(arc: Arc, kind: string) => SVGElement} */
  const drawn = (arc, kind) => {
    const made = arrow(places[index(arc.from)], places[index(arc.to)], minus(arc.weight), kind);
    const title = `${name(arc.from)} → ${name(arc.to)}: customer ${arc.customer} would give up ${minus(arc.weight)}`;
    made.append(shape("title", {}, title));
    return made;
  };
  const crowded = arcs.length > MOST_WEIGHTS_SHOWN;
  const ys = places.map(({ y }) => y);
  const [top, bottom] = [Math.min(...ys) - 2.6 * RADIUS, Math.max(...ys) + 2.6 * RADIUS];
  return {
    title: classes > 1 ? `The exchange graph of ${step.class_name}` : "The exchange graph",
    help: [
      `A circle holds ${classes > 1 ? "this class's" : "the"} requests in a slot. An arrow says that someone could use another slot,`,
      `and the least that they would give up, in ${currency}.`,
      crowded ? "Point at an arrow for its weight." : "",
      nodes > vertices.length ? "Only the path and its nearest neighbours are drawn." : "",
    ].join(" "),
    viewBox: `${(-scale * WIDTH) / 2} ${top} ${scale * WIDTH} ${bottom - top}`,
    parts: [
      ...others.map((arc) => drawn(arc, crowded ? "arc quiet" : "arc")),
      ...path.map((arc) => drawn(arc, "arc path")),
      ...vertices.map((vertex, i) => circle(vertex, places[i], step)),
    ],
    rows: [
      ["from", "to", "weight", "customer", "on_path"],
      ...[...path, ...others].map((arc, i) => [
        name(arc.from),
        name(arc.to),
        arc.weight,
        arc.customer,
        i < path.length ? "yes" : "no",
      ]),
    ],
  };
}

/**
 * The path's vertices in its order, so that it runs round the ring; then the others.
 * @param {Step} step
 */
function alongThePath({ vertices, path }) {
  const nodes = new Set([
    ...path.flatMap(({ from, to }) => [from, to]),
    ...vertices.map(({ node }) => node),
  ]);
  return [...nodes].flatMap((node) => vertices.filter((vertex) => vertex.node === node));
}

/**
 * Places on an ellipse, clockwise from the left.
 * @param {number} count
 * @param {number} scale
 */
function ring(count, scale) {
  const first = count % 2 ? -Math.PI / 2 - (2 * Math.PI * Math.floor(count / 3)) / count : Math.PI;
  return Array.from({ length: count }, (_, i) => {
    const angle = first + (2 * Math.PI * i) / count;
    return { x: scale * RING.x * Math.cos(angle), y: scale * RING.y * Math.sin(angle) };
  });
}

/**
 * @param {Vertex} vertex
 * @param {Point} place
 * @param {Step} step
 */
function circle({ node, name, users, total, capacity }, { x, y }, { move }) {
  const role = node === move?.from ? "source" : node === move?.to ? "target" : "";
  const aside =
    Math.abs(x) > 1.5 * Math.abs(y) && Math.abs(x) > 0.88 * RING.x ? Math.sign(x) * RADIUS : 0;
  const outwards = y > -1 ? 1 : -1;
  const over = total > capacity ? `${total - capacity} over capacity` : "";
  const change = role && shape("text", { class: "change", y: 15 }, role === "source" ? "−1" : "+1");
  return shape(
    "g",
    { class: `vertex ${role}`, transform: `translate(${x} ${y})` },
    shape("title", {}, `${name}: ${total} users of all classes, capacity ${capacity}`),
    shape("circle", { r: RADIUS }),
    shape("text", { class: "users", y: role ? -4 : 0 }, String(users)),
    change,
    shape(
      "text",
      { class: "name", x: aside, y: outwards * (RADIUS + 14) },
      shortened(name, LONGEST_NAME),
    ),
    shape("text", { class: "name over", x: aside, y: outwards * (RADIUS + 31) }, over),
  );
}

/**
 * It bends to its left, so that the arrow back stays apart.
 * @param {Point} from
 * @param {Point} to
 * @param {string} label
 * @param {string} kind
 */
function arrow(from, to, label, kind) {
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const left = { x: middle.x + to.y - from.y, y: middle.y - to.x + from.x };
  const bend = Math.max(12, BEND * Math.hypot(to.x - from.x, to.y - from.y));
  const control = towards(middle, left, 1.6 * bend);
  const tip = towards(to, control, RADIUS + 3);
  const neck = towards(tip, control, HEAD);
  const wings = [1, -1].map((side) => ({
    x: neck.x + 0.45 * side * (tip.y - neck.y),
    y: neck.y - 0.45 * side * (tip.x - neck.x),
  }));
  const d = `M${pointList([towards(from, control, RADIUS + 3)])}Q${pointList([control, neck])}`;
  return shape(
    "g",
    { class: kind },
    shape("path", { class: "reach", d }),
    shape("path", { d }),
    shape("polygon", { points: pointList([tip, ...wings]) }),
    shape("text", towards(middle, left, bend), label),
  );
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {number} distance
 */
function towards(from, to, distance) {
  const share = distance / Math.hypot(to.x - from.x, to.y - from.y);
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}
