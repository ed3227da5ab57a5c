/** Moves the price point by mouse, touch, arrow keys or its two fields. */

import { find } from "../../dom.js";
import { typedNumber } from "../../typed.js";

/** @import {Point} from "./types.js" */

/** Preferences come in quarters, so on this grid a hand can land exactly on a line. */
const STEPS_PER_UNIT = 20;

/** @type {Record<string, Point>} */
const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

export class Handle {
  /**
   * @param {import("./plane.js").Plane} plane
   * @param {Point} point
   * @param {() => void} onMove
   */
  constructor(plane, point, onMove) {
    this.plane = plane;
    this.point = point;
    this.onMove = onMove;
    this.x = find("#x", HTMLInputElement);
    this.y = find("#y", HTMLInputElement);
    const { svg } = plane;
    svg.addEventListener("pointerdown", (event) => {
      if (event.button === 0) {
        svg.setPointerCapture(event.pointerId);
        this.#snapTo(plane.pointOf(event));
      }
    });
    svg.addEventListener("pointermove", (event) => {
      if (svg.hasPointerCapture(event.pointerId)) {
        this.#snapTo(plane.pointOf(event));
      }
    });
    // A finger drags the point itself; anywhere else it scrolls the page.
    plane.mark.addEventListener("touchstart", (e) => e.preventDefault(), { passive: false });
    svg.addEventListener("keydown", (event) => this.#key(event));
    find("#point", HTMLFormElement).addEventListener("input", () => this.#read());
  }

  show() {
    this.plane.showPoint(this.point);
    this.x.value = String(this.point.x);
    this.y.value = String(this.point.y);
  }

  /** @param {Point} point */
  moveTo(point) {
    if (point.x !== this.point.x || point.y !== this.point.y) {
      this.point = point;
      this.show();
      this.onMove();
    }
  }

  /** @param {Point} point */
  #snapTo(point) {
    const [x, y] = [point.x, point.y].map(
      (value) => Math.round(STEPS_PER_UNIT * this.plane.within(value)) / STEPS_PER_UNIT,
    );
    this.moveTo({ x, y });
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const way = ARROWS[event.key];
    if (way && !event.altKey && !event.metaKey) {
      event.preventDefault();
      const step = (event.shiftKey ? 1 : 5) / STEPS_PER_UNIT;
      this.#snapTo({ x: this.point.x + step * way.x, y: this.point.y + step * way.y });
    }
  }

  /** The fields are not written back here, which would undo a half-typed number. */
  #read() {
    const [x, y] = [typedNumber(this.x.value), typedNumber(this.y.value)];
    if (Number.isFinite(x + y)) {
      this.point = { x, y };
      this.plane.showPoint(this.point);
      this.onMove();
    }
  }
}
