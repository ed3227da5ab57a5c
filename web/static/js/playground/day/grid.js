/** The cell-by-slot grid: satisfaction as its ground, and the discounts on top. */

import { element, find } from "../../dom.js";
import { fixed, number } from "../../format.js";
import { write } from "../words.js";

/** @import {Board, Evaluation, Spot} from "./types.js" */
/** @import {Painting} from "./painting.js" */

const MOST_TIME_LABELS = 24;
const SHORT_ID = 7;
const DEEPEST_PERCENT = 50;

export class Grid {
  /** @type {HTMLTableCellElement[]} by node */
  #squares = [];
  /** @type {Evaluation | null} */
  #evaluation = null;
  #spot = { cell: 0, slot: 0 };

  /**
   * @param {Board} board
   * @param {Painting} painting
   * @param {number[]} order the cells, from the top row down
   */
  constructor(board, painting, order) {
    this.board = board;
    this.painting = painting;
    this.order = order;
    this.slots = board.times.length;
    this.table = find("#grid", HTMLTableElement);
    const every = Math.ceil(this.slots / MOST_TIME_LABELS);
    this.headers = board.times.map((time, slot) =>
      element(
        "th",
        { scope: "col", "data-slot": String(slot), title: `Paint ${time} in every cell` },
        element("span", { class: "visually-hidden" }, time),
        element("span", { "aria-hidden": "true" }, slot % every ? "" : time.replace(":00", "")),
      ),
    );
    this.table.classList.toggle("long", every > 1);
    this.table.classList.toggle(
      "long-ids",
      board.cells.some(({ id }) => id.length > SHORT_ID),
    );
    this.table.replaceChildren(
      element("thead", {}, element("tr", {}, element("th", {}, "Cell"), ...this.headers)),
      element("tbody", {}, ...order.map((cell) => this.#row(cell))),
    );
    this.showPaint();
  }

  /** @param {Spot} spot */
  node({ cell, slot }) {
    return cell * this.slots + slot;
  }

  /** @param {Spot} spot */
  square(spot) {
    return this.#squares[this.node(spot)];
  }

  /**
   * The square that an element is or lies in.
   * @param {EventTarget | null} target
   * @returns {Spot | null}
   */
  spotOf(target) {
    const square = target instanceof Element ? target.closest("#grid td") : null;
    if (!(square instanceof HTMLElement)) {
      return null;
    }
    const node = Number(square.dataset.node);
    return { cell: Math.floor(node / this.slots), slot: node % this.slots };
  }

  showPaint() {
    this.#squares.forEach((square, node) => {
      const percents = this.painting.at(node);
      const largest = Math.max(...percents);
      const text = largest > 0 ? fixed(Math.max(1, largest), 0) : "";
      const mixed = percents.some((percent) => percent !== largest);
      if (square.textContent !== text || square.classList.contains("mixed") !== mixed) {
        const depth = Math.min(5, Math.ceil((5 * largest) / DEEPEST_PERCENT));
        square.replaceChildren(text && element("span", { class: `depth-${depth}` }, text));
        square.classList.toggle("mixed", mixed);
      }
    });
    this.describe(this.#spot);
  }

  /**
   * @param {Board} board
   * @param {Evaluation} evaluation
   */
  showLoads(board, evaluation) {
    this.board = board;
    this.#evaluation = evaluation;
    this.#squares.forEach((square, node) => {
      const { capacity } = board.cells[Math.floor(node / this.slots)];
      square.dataset.band = String(evaluation.with.bands[node]);
      square.classList.toggle("over", evaluation.with.users[node] > capacity);
    });
    this.describe(this.#spot);
  }

  /** @param {Spot} spot the one square that Tab stops at */
  point(spot) {
    this.#mark(false);
    this.#spot = spot;
    this.#mark(true);
    this.describe(spot);
  }

  /** @param {Spot | null} hovered */
  describe(hovered) {
    const spot = hovered ?? this.#spot;
    const { id, capacity } = this.board.cells[spot.cell];
    const node = this.node(spot);
    const percents = [...new Set(this.painting.at(node).map((percent) => fixed(percent, 1)))];
    const facts = [percents.join() === "0" ? "no discount" : `${percents.join(" / ")}% off`];
    if (this.#evaluation) {
      const { without, with: discounted } = this.#evaluation;
      facts.push(
        `${change(without.users[node], discounted.users[node])} users, capacity ${capacity}`,
        `satisfaction ${change(without.satisfaction[node], discounted.satisfaction[node])}`,
      );
    }
    const place = `${id} at ${this.board.times[spot.slot]}`;
    write("readout", element("strong", {}, place), ` · ${facts.join(" · ")}`);
    this.square(spot).setAttribute("aria-label", `${place}: ${facts.join(", ")}`);
  }

  /** @param {boolean} on */
  #mark(on) {
    const square = this.square(this.#spot);
    square.tabIndex = on ? 0 : -1;
    for (const part of [square, square.parentElement, this.headers[this.#spot.slot]]) {
      part?.classList.toggle("current", on);
    }
  }

  /** @param {number} cell */
  #row(cell) {
    const { id } = this.board.cells[cell];
    const squares = this.board.times.map((_, slot) => {
      const node = this.node({ cell, slot });
      this.#squares[node] = element("td", { "data-node": String(node), tabindex: "-1" });
      return this.#squares[node];
    });
    const name = element("th", { scope: "row", title: id, "data-cell": String(cell) }, id);
    return element("tr", {}, name, ...squares);
  }
}

/**
 * @param {number} before
 * @param {number} after
 */
function change(before, after) {
  return number(before) === number(after) ? number(after) : `${number(before)} → ${number(after)}`;
}
