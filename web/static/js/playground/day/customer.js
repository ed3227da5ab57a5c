/** One customer under the painted schedule. */

import { viewed } from "../../address.js";
import { element, find } from "../../dom.js";
import { number } from "../../format.js";
import { ask, refresher } from "../asking.js";
import { write } from "../words.js";
import { CityMap } from "./cityMap.js";
import { reason, timeline } from "./reasons.js";
import { reveal } from "./reveal.js";

/** @import {Board, Spot} from "./types.js" */

const AFTER_THE_FIGURES = 300;

export class CustomerView {
  /** @type {string | null} until the reader picks someone, the first who moves is shown */
  picked = viewed("customer");
  /** @type {"NAMED" | "NEXT" | "NEXT_MOVED"} */
  #pick = "NAMED";

  /**
   * @param {Board} board
   * @param {() => object} painted the day and its schedule
   * @param {(spot: Partial<Spot>) => void} onPoint
   * @param {() => void} onPick
   */
  constructor(board, painted, onPoint, onPick) {
    this.board = board;
    this.painted = painted;
    this.onPick = onPick;
    this.map = new CityMap("map-way", board, onPoint);
    const part = find("#customer", HTMLElement);
    this.input = find("#customer-id", HTMLInputElement);
    this.refresh = refresher(part, AFTER_THE_FIGURES, (signal) => this.#explain(signal));
    find("form", HTMLFormElement, part).addEventListener("submit", (event) => {
      event.preventDefault();
      const pick = event.submitter?.dataset.pick;
      this.#pick = pick === "NEXT" || pick === "NEXT_MOVED" ? pick : "NAMED";
      this.picked = this.input.value || null;
      this.refresh();
    });
  }

  /** @param {AbortSignal} signal */
  async #explain(signal) {
    const pick = this.#pick;
    this.#pick = "NAMED";
    /** @type {import("./reasons.js").Explanation} */
    const customer = await ask(
      "choice",
      { ...this.painted(), customer: this.picked, pick },
      signal,
    );
    if (this.picked !== null || pick !== "NAMED") {
      this.picked = customer.id;
      this.onPick();
    }
    this.input.value = customer.id;
    const alike = customer.count > 1 ? `, one of ${number(customer.count)} alike people` : "";
    const together = "The demands share slots, so the best total over all of them decides.";
    const reasons = customer.demands.map((demand) => reason(this.board, customer, demand));
    write(
      "reasons",
      element("strong", {}, `${customer.id}, ${customer.contract} contract${alike}. `),
      [
        ...(reasons.length ? reasons : ["Makes no request."]),
        customer.competes ? together : "",
      ].join(" "),
    );
    write("timeline", ...timeline(this.board, customer));
    reveal(document.querySelector("#timeline .taken"));
    const ids = this.board.cells.map(({ id }) => id);
    this.map.showWay(customer.trajectory.map((id) => ids.indexOf(id)));
  }
}
