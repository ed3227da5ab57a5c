/** Painting on the grid by mouse, touch and keyboard. */

import { find } from "../../dom.js";

/** @import {Grid} from "./grid.js" */
/** @import {Spot} from "./types.js" */

/** @type {Record<string, [rows: number, slots: number]>} */
const ARROWS = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

export class Brush {
  /** @type {Spot | null} where the pointer last was, while it is down */
  #dragged = null;

  /**
   * @param {Grid} grid
   * @param {(spot: Partial<Spot>) => void} onPoint
   */
  constructor(grid, onPoint) {
    this.grid = grid;
    this.painting = grid.painting;
    this.onPoint = onPoint;
    this.levels = find("#levels", HTMLFormElement);
    const { table } = grid;
    table.addEventListener("pointerdown", (event) => this.#press(event));
    table.addEventListener("pointermove", (event) => this.#drag(event));
    table.addEventListener("pointerleave", () => grid.describe(null));
    table.addEventListener("lostpointercapture", ({ target }) => {
      this.#dragged = target === table ? null : this.#dragged;
    });
    table.addEventListener("pointercancel", () => this.#dragged && this.painting.abandonStroke());
    table.addEventListener("click", ({ target }) => this.#clickHeader(target));
    table.addEventListener("keydown", (event) => this.#key(event));
  }

  get isDown() {
    return this.#dragged !== null;
  }

  get #level() {
    return Number(new FormData(this.levels).get("level"));
  }

  /** @param {PointerEvent} event */
  #press(event) {
    const spot = this.grid.spotOf(event.target);
    if (spot && event.button === 0) {
      this.grid.table.setPointerCapture(event.pointerId);
      this.painting.beginStroke();
      this.#strokeTo(spot);
    }
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    const spot = this.grid.spotOf(document.elementFromPoint(event.clientX, event.clientY));
    if (spot && this.#dragged) {
      this.#strokeTo(spot);
    } else {
      this.grid.describe(spot);
    }
  }

  /**
   * A quick hand skips squares, so the stroke fills in the line between two events.
   * @param {Spot} to
   */
  #strokeTo(to) {
    const { order } = this.grid;
    const from = this.#dragged ?? to;
    const top = order.indexOf(from.cell);
    const [rows, slots] = [order.indexOf(to.cell) - top, to.slot - from.slot];
    const steps = Math.max(1, Math.abs(rows), Math.abs(slots));
    const nodes = Array.from({ length: steps }, (_, step) =>
      this.grid.node({
        cell: order[top + Math.round((rows * (step + 1)) / steps)],
        slot: from.slot + Math.round((slots * (step + 1)) / steps),
      }),
    );
    this.#dragged = to;
    this.painting.paint(nodes, this.#level);
    this.#goTo(to, true);
  }

  /** @param {EventTarget | null} target */
  #clickHeader(target) {
    const { cell, slot } = (target instanceof Element && target.closest("th")?.dataset) || {};
    if (cell !== undefined) {
      this.onPoint({ cell: Number(cell) });
    } else if (slot !== undefined) {
      this.#paintColumn(Number(slot));
    }
  }

  /** @param {number} slot */
  #paintColumn(slot) {
    const column = this.grid.order.map((cell) => ({ cell, slot }));
    this.#dab(column, this.#level);
    this.onPoint({ slot });
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const spot = this.grid.spotOf(event.target);
    if (!spot || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    if (event.key in ARROWS) {
      this.#walk(spot, ARROWS[event.key], event.shiftKey);
    } else if (event.key === " " && event.shiftKey) {
      this.#paintColumn(spot.slot);
    } else if (event.key === " " || event.key === "Enter") {
      this.#dab([spot], this.#level);
    } else if (event.key === "Delete" || event.key === "Backspace") {
      this.#dab([spot], 0);
    } else if (/^[0-5]$/.test(event.key)) {
      find(`[value="${10 * Number(event.key)}"]`, HTMLInputElement, this.levels).checked = true;
    } else {
      return;
    }
    event.preventDefault();
  }

  /**
   * @param {Spot} from
   * @param {[number, number]} way
   * @param {boolean} paints
   */
  #walk(from, [rows, slots], paints) {
    const { order } = this.grid;
    const to = {
      cell: order[order.indexOf(from.cell) + rows] ?? from.cell,
      slot: Math.max(0, Math.min(this.grid.slots - 1, from.slot + slots)),
    };
    if (paints) {
      this.#dab([from, to], this.#level);
    }
    this.#goTo(to, false);
  }

  /**
   * @param {Spot[]} spots
   * @param {number} level
   */
  #dab(spots, level) {
    this.painting.beginStroke();
    this.painting.paint(
      spots.map((spot) => this.grid.node(spot)),
      level,
    );
  }

  /**
   * @param {Spot} spot
   * @param {boolean} preventScroll
   */
  #goTo(spot, preventScroll) {
    this.onPoint(spot);
    this.grid.square(spot).focus({ preventScroll });
  }
}
