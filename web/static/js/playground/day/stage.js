/** The parts that are built once the day's cells and slots are known, and the spot that they share. */

import { viewed } from "../../address.js";
import { downloadCsv } from "../../csv.js";
import { find } from "../../dom.js";
import { Brush } from "./brush.js";
import { CustomerView } from "./customer.js";
import { nodeRows, showFigures } from "./figures.js";
import { Grid } from "./grid.js";
import { reveal } from "./reveal.js";
import { connectTools } from "./tools.js";
import { Watching } from "./watching.js";

/** @import {Board, Evaluation, Spot} from "./types.js" */

const MOST_ROWS_ABOVE_THE_SCOREBOARD = 20;

export class Stage {
  /**
   * @param {Board} board
   * @param {Evaluation} evaluation
   * @param {import("./painting.js").Painting} painting
   * @param {() => object} painted the day and its schedule
   * @param {() => void} onView
   */
  constructor(board, evaluation, painting, painted, onView) {
    this.board = board;
    this.evaluation = evaluation;
    this.onView = onView;
    const peaks = busiestFirst(board, evaluation);
    this.spot = viewedSpot(board, peaks);
    const onPoint = (/** @type {Partial<Spot>} */ spot) => this.#point(spot);
    const order = peaks.map(({ cell }) => cell);
    this.grid = new Grid(board, painting, order);
    this.brush = new Brush(this.grid, onPoint);
    this.watching = new Watching(board, onPoint);
    this.customer = new CustomerView(board, painted, onPoint, onView);
    connectTools(this.grid, onView);
    if (order.length <= MOST_ROWS_ABOVE_THE_SCOREBOARD) {
      find("#painter", HTMLElement).append(find("#scoreboard", HTMLElement));
    }
    this.grid.point(this.spot);
    reveal(this.grid.square(this.spot));
    find("#grid-csv", HTMLElement).addEventListener("click", () =>
      downloadCsv("playground-day", nodeRows(this.board, this.evaluation, painting.layers)),
    );
  }

  /**
   * @param {Board} board
   * @param {Evaluation} evaluation
   */
  show(board, evaluation) {
    this.board = board;
    this.evaluation = evaluation;
    showFigures(board, evaluation.report);
    this.grid.showLoads(board, evaluation);
    this.watching.show(board, evaluation, this.spot);
  }

  /** What the address keeps of these parts. */
  get view() {
    return {
      cell: this.board.cells[this.spot.cell].id,
      slot: this.spot.slot,
      class: this.grid.painting.chosen,
      customer: this.customer.picked,
    };
  }

  /** @param {Partial<Spot>} change */
  #point(change) {
    const spot = { ...this.spot, ...change };
    if (spot.cell !== this.spot.cell || spot.slot !== this.spot.slot) {
      this.spot = spot;
      this.grid.point(spot);
      // Scrolling under a stroke would paint what the hand never crossed.
      if (!this.brush.isDown) {
        reveal(this.grid.square(spot));
      }
      this.watching.show(this.board, this.evaluation, spot);
      this.onView();
    }
  }
}

/**
 * Each cell's busiest slot without discounts, the fullest cell first.
 * @param {Board} board
 * @param {Evaluation} evaluation
 * @returns {Spot[]}
 */
function busiestFirst({ cells, times }, { without }) {
  return cells
    .map(({ capacity }, cell) => {
      const users = without.users.slice(cell * times.length, (cell + 1) * times.length);
      const peak = Math.max(...users);
      return { cell, slot: users.indexOf(peak), fullness: peak / capacity };
    })
    .sort((a, b) => b.fullness - a.fullness)
    .map(({ cell, slot }) => ({ cell, slot }));
}

/**
 * @param {Board} board
 * @param {Spot[]} peaks
 * @returns {Spot}
 */
function viewedSpot(board, peaks) {
  const peak = peaks.find(({ cell }) => board.cells[cell].id === viewed("cell")) ?? peaks[0];
  const slot = Number.parseInt(viewed("slot") ?? "", 10);
  return slot in board.times ? { ...peak, slot } : peak;
}
