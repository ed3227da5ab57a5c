/** Plays the day on two maps, and shows the chosen cell's hours. */

import { Chart } from "../../charts/chart.js";
import { find } from "../../dom.js";
import { Player } from "../player.js";
import { write } from "../words.js";
import { CityMap } from "./cityMap.js";
import { profile } from "./profile.js";

/** @import {Board, Evaluation, Spot} from "./types.js" */

const DAY_MILLISECONDS = 14_000;

export class Watching {
  /**
   * @param {Board} board
   * @param {(spot: Partial<Spot>) => void} onPoint
   */
  constructor(board, onPoint) {
    this.onPoint = onPoint;
    this.without = new CityMap("map-without", board, onPoint);
    this.with = new CityMap("map-with", board, onPoint);
    this.chart = new Chart("cell-day");
    const pace = Math.min(1000, DAY_MILLISECONDS / board.times.length);
    this.player = new Player(find("#clock", HTMLElement), pace, (slot) => onPoint({ slot }));
    find("#not-to-scale", HTMLElement).hidden = board.to_scale;
  }

  /**
   * @param {Board} board
   * @param {Evaluation} evaluation
   * @param {Spot} spot
   */
  show(board, evaluation, spot) {
    const time = board.times[spot.slot];
    write("time", time);
    this.player.show(spot.slot, board.times.length - 1, time);
    this.without.showSlot(board, evaluation.without, spot);
    this.with.showSlot(board, evaluation.with, spot);
    this.with.showMoves(evaluation.without, evaluation.with, spot.slot);
    const title = find("figcaption strong", HTMLElement, this.chart.figure);
    title.textContent = `Users in ${board.cells[spot.cell].id}`;
    this.chart.draw(profile(board, evaluation, spot, this.onPoint));
  }
}
