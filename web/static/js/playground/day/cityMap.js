/** The city as tiles: one slot's satisfaction, the traffic that moved, or a customer's way. */

import { find } from "../../dom.js";
import { number } from "../../format.js";
import { pointList, shape } from "../svg.js";
import { signed } from "../words.js";

/** @import {Board, Nodes, Point, Spot} from "./types.js" */

const SIZE = 300;
const MARGIN = 3;

/** @param {Point} point */
const scaled = ({ x, y }) => ({ x: SIZE * x, y: SIZE * y });

export class CityMap {
  /**
   * @param {string} id
   * @param {Board} board
   * @param {(spot: Partial<Spot>) => void} onPoint
   */
  constructor(id, board, onPoint) {
    this.slots = board.times.length;
    this.centres = board.cells.map(({ centre }) => scaled(centre));
    this.outlines = board.cells.map(({ tile }) => tile.map(scaled));
    this.tiles = this.outlines.map((outline, cell) => {
      const title = shape("title", {}, board.cells[cell].id);
      const tile = shape("polygon", { class: "tile", points: pointList(outline) }, title);
      tile.addEventListener("click", () => onPoint({ cell }));
      return tile;
    });
    this.marks = shape("g", { class: "marks" });
    const svg = find(`#${id}`, SVGSVGElement);
    svg.setAttribute("viewBox", viewBox(this.outlines.flat()));
    svg.replaceChildren(...this.tiles, this.marks);
  }

  /**
   * @param {Board} board
   * @param {Nodes} nodes
   * @param {Spot} spot
   */
  showSlot({ cells }, { users, bands }, spot) {
    this.tiles.forEach((tile, cell) => {
      const node = cell * this.slots + spot.slot;
      const { id, capacity } = cells[cell];
      tile.dataset.band = String(bands[node]);
      tile.children[0].textContent = `${id}: ${number(users[node])} users, capacity ${capacity}`;
    });
    const points = pointList(this.outlines[spot.cell]);
    this.marks.replaceChildren(shape("polygon", { class: "picked", points }));
  }

  /**
   * Adds a bubble wherever users came or left. Its area has one scale for the whole day.
   * @param {Nodes} without
   * @param {Nodes} discounted
   * @param {number} slot
   */
  showMoves(without, discounted, slot) {
    const changes = discounted.users.map((users, node) => users - without.users[node]);
    const largest = changes.reduce((most, change) => Math.max(most, Math.abs(change)), 4);
    const widest = Math.min(24, (0.42 * SIZE) / Math.sqrt(this.tiles.length));
    this.centres.forEach(({ x, y }, cell) => {
      const change = changes[cell * this.slots + slot];
      const r = widest * Math.sqrt(Math.abs(change) / largest);
      if (Math.abs(change) >= 0.5) {
        const label = r >= 9 ? signed(Math.round(change)) : "";
        this.marks.append(
          shape(
            "g",
            { class: change > 0 ? "came" : "left" },
            shape("circle", { cx: x, cy: y, r }),
            shape("text", { x, y }, label),
          ),
        );
      }
    });
  }

  /** @param {number[]} trajectory a cell for each slot */
  showWay(trajectory) {
    const stops = trajectory.filter((cell, slot) => cell !== trajectory[slot - 1]);
    this.tiles.forEach((tile, cell) => {
      tile.classList.toggle("visited", stops.includes(cell));
    });
    const points = stops.map((cell) => this.centres[cell]);
    this.marks.replaceChildren(
      shape("polyline", { class: "way", points: pointList(points) }),
      ...points.map(({ x, y }) => shape("circle", { class: "stop", cx: x, cy: y, r: 6 })),
    );
  }
}

/** @param {Point[]} points */
function viewBox(points) {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
  return [left, top, Math.max(...xs) + MARGIN - left, Math.max(...ys) + MARGIN - top].join(" ");
}
