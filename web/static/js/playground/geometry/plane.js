/** The drawing: axes, regions with their loads, the customers' lines and the price point. */

import { find } from "../../dom.js";
import { pointList, shape } from "../svg.js";
import { minus, vector } from "../words.js";

/** @import {Arrangement, Line, Outcome, Point, Region} from "./types.js" */

const LEFT = 52;
const TOP = 10;
const SIDE = 578;
const LEAST_LABELLED_AREA = 900;
const MOST_TICKS = 12;

export class Plane {
  reach = 3;
  /** @type {Map<string, SVGElement>} by loads */
  #regions = new Map();

  constructor() {
    this.svg = find("#plane", SVGSVGElement);
    this.mark = shape(
      "g",
      { id: "price-point" },
      shape("circle", { class: "halo", r: 24 }),
      shape("circle", { r: 9 }),
    );
  }

  /** @param {Arrangement} arrangement */
  draw({ reach, regions, lines, best }) {
    this.reach = reach;
    this.#regions = new Map(regions.map((region) => [String(region.loads), this.#region(region)]));
    this.svg.replaceChildren(
      ...this.#regions.values(),
      ...this.#axes(),
      ...lines.map((line, index) => this.#rays(line, index)),
      ...regions.flatMap((region) => this.#label(region)),
      ...lines.map((line, index) => this.#apex(line, index, lines)),
      ...best.map((outcome) => this.#least(outcome)),
      this.mark,
    );
  }

  /** @param {Point} point */
  showPoint(point) {
    const { x, y } = this.#at({ x: this.within(point.x), y: this.within(point.y) });
    this.mark.setAttribute("transform", `translate(${x} ${y})`);
  }

  /** @param {number[][]} possible the loads of each region that the point touches */
  showLoads(possible) {
    for (const [loads, region] of this.#regions) {
      region.classList.toggle("here", possible.map(String).includes(loads));
    }
  }

  /** @param {number} coordinate */
  within(coordinate) {
    return Math.max(-this.reach, Math.min(this.reach, coordinate));
  }

  /**
   * @param {MouseEvent} event
   * @returns {Point} the prices under the pointer
   */
  pointOf({ clientX, clientY }) {
    const toDrawing = this.svg.getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toDrawing);
    return { x: (x - LEFT) / this.#unit - this.reach, y: this.reach - (y - TOP) / this.#unit };
  }

  get #unit() {
    return SIDE / (2 * this.reach);
  }

  /** @param {Point} point */
  #at({ x, y }) {
    return { x: LEFT + (x + this.reach) * this.#unit, y: TOP + (this.reach - y) * this.#unit };
  }

  #axes() {
    const every = Math.ceil((2 * this.reach) / MOST_TICKS);
    const ticks = Array.from({ length: 2 * this.reach + 1 }, (_, i) => i - this.reach)
      .filter((value) => value % every === 0)
      .flatMap((value) => {
        const { x, y } = this.#at({ x: value, y: value });
        return [
          shape("text", { class: "tick", x, y: TOP + SIDE + 14 }, minus(value)),
          shape("text", { class: "tick", x: LEFT - 15, y }, minus(value)),
        ];
      });
    const upright = `translate(11 ${TOP + SIDE / 2}) rotate(-90)`;
    return [
      shape("rect", { class: "frame", x: LEFT, y: TOP, width: SIDE, height: SIDE }),
      ...ticks,
      shape("text", { class: "tick", x: LEFT + SIDE / 2, y: TOP + SIDE + 38 }, "y₁ − y₃ (EUR)"),
      shape("text", { class: "tick", transform: upright }, "y₂ − y₃ (EUR)"),
    ];
  }

  /** @param {Region} region one without area is drawn as a stroke or a dot */
  #region({ loads, objective, best, corners, area }) {
    const d = `M${pointList(corners.map((corner) => this.#at(corner)))}Z`;
    const kind = `region${best ? " best" : ""}${area < 1e-9 ? " thin" : ""}`;
    const title = shape("title", {}, `Loads ${vector(loads)}, objective ${minus(objective)}`);
    return shape("path", { class: kind, d, "data-loads": String(loads) }, title);
  }

  /** @param {Region} region */
  #label({ loads, middle, area, best }) {
    const room = area * this.#unit ** 2;
    const kind = `loads${best ? " best" : ""}${room < 4 * LEAST_LABELLED_AREA ? " tight" : ""}`;
    return room < LEAST_LABELLED_AREA
      ? []
      : [shape("text", { class: kind, ...this.#at(middle) }, loads.join(" "))];
  }

  /**
   * @param {Line} line
   * @param {number} index
   */
  #rays({ apex, directions }, index) {
    const rays = directions.map(({ x, y }) => {
      const length = Math.min(
        x ? this.reach - x * apex.x : Infinity,
        y ? this.reach - y * apex.y : Infinity,
      );
      const end = { x: apex.x + length * x, y: apex.y + length * y };
      return `M${pointList([this.#at(apex), this.#at(end)])}`;
    });
    return shape("path", { class: `rays person-${index}`, d: rays.join("") });
  }

  /**
   * The customer's number. Those who share an apex are set side by side.
   * @param {Line} line
   * @param {number} index
   * @param {Line[]} lines
   */
  #apex({ apex }, index, lines) {
    const sharing = lines.slice(0, index).filter((l) => l.apex.x === apex.x && l.apex.y === apex.y);
    const { x, y } = this.#at(apex);
    return shape(
      "g",
      { class: `apex person-${index}`, transform: `translate(${x + 16 * sharing.length} ${y})` },
      shape("circle", { r: 9 }),
      shape("text", {}, String(index + 1)),
    );
  }

  /** @param {Outcome} outcome */
  #least({ point }) {
    const { x, y } = this.#at(point);
    return shape("path", { class: "least", d: `M${x} ${y - 16}l16 16l-16 16l-16 -16Z` });
  }
}
