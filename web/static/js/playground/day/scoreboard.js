/** Sets the painted schedule against the methods', which it has the server solve one by one. */

import { element, find } from "../../dom.js";
import { money, percent } from "../../format.js";
import { ask, refresher, sentence } from "../asking.js";
import { signed, write } from "../words.js";
import { overBudget } from "./figures.js";

/** @import {Board, Layer, Solution, Verdict} from "./types.js" */

const UNASKED = ["load-rule", "off-peak", "optimal", "robust"];
const PAUSE_BEFORE_SOLVING = 500;

export class Scoreboard {
  /** @type {Map<string, Solution>} */
  #solutions = new Map();
  /** @type {Board | null} null while the sliders move */
  #board = null;
  /** @type {Verdict | null} */
  #yours = null;
  /** @type {string | null} the method to fill in once it is solved */
  #wanted = null;
  /** @type {string | null} */
  #solving = null;

  /**
   * @param {() => object} day
   * @param {(layers: Layer[]) => void} onFill
   */
  constructor(day, onFill) {
    this.day = day;
    this.onFill = onFill;
    this.part = find("#scoreboard", HTMLElement);
    this.refresh = refresher(this.part, PAUSE_BEFORE_SOLVING, (signal) => this.#solveAll(signal));
    for (const button of this.part.querySelectorAll("button")) {
      button.addEventListener("click", () => this.#want(button.value));
    }
  }

  /** @param {Board | null} board the day as it now is; earlier solutions no longer hold */
  restart(board) {
    this.#board = board;
    this.#solutions.clear();
    this.#solving = null;
    this.#wanted = null;
    this.#yours = null;
    this.#show();
    this.refresh();
  }

  /** A schedule that arrives after the reader has painted on must not cover their work. */
  forgetFill() {
    this.#wanted = null;
  }

  /** @param {Verdict} verdict */
  showYours(verdict) {
    this.#yours = verdict;
    this.#show();
  }

  /** @param {string} method */
  #want(method) {
    const solution = this.#solutions.get(method);
    if (solution) {
      this.onFill(solution.schedule);
    } else {
      this.#wanted = method;
      if (this.#solving !== method) {
        this.#solving = method;
        this.refresh();
      }
      this.#show();
    }
  }

  /** @param {AbortSignal} signal */
  async #solveAll(signal) {
    const unasked = this.#board?.quick ? UNASKED.filter((method) => !this.#refusal(method)) : [];
    try {
      for (const method of this.#board && this.#wanted ? [this.#wanted, ...unasked] : unasked) {
        if (!this.#solutions.has(method)) {
          await this.#solve(method, signal);
        }
      }
    } finally {
      if (!signal.aborted) {
        this.#solving = null;
        this.#show();
      }
    }
  }

  /**
   * @param {string} method
   * @param {AbortSignal} signal
   */
  async #solve(method, signal) {
    this.#solving = method;
    this.#show();
    /** @type {Solution} */
    const solution = await ask("solution", { day: this.day(), method }, signal);
    this.#solutions.set(method, solution);
    if (this.#wanted === method) {
      this.onFill(solution.schedule);
    }
  }

  /** @param {string} method */
  #refusal(method) {
    return this.#board?.methods.find((rival) => rival.method === method)?.refusal;
  }

  #show() {
    const reliefs = [this.#yours, ...this.#solutions.values()].map((v) => v?.relief ?? 0);
    for (const row of find("tbody", HTMLTableSectionElement, this.part).rows) {
      const method = row.dataset.method ?? "";
      const verdict = method === "yours" ? this.#yours : this.#solutions.get(method);
      const refusal = this.#refusal(method);
      row.cells[1].replaceChildren(...this.#relief(method, verdict, Math.max(...reliefs)));
      row.cells[2].replaceChildren(...this.#spend(verdict));
      row.querySelector("button")?.toggleAttribute("disabled", !this.#board);
      row.cells[1].colSpan = refusal ? 3 : 1;
      row.cells[2].hidden = Boolean(refusal);
      row.cells[3].hidden = Boolean(refusal);
    }
    write("standing", this.#standing());
  }

  /**
   * @param {string} method
   * @param {Verdict | null | undefined} verdict
   * @param {number} best
   */
  #relief(method, verdict, best) {
    const refusal = this.#refusal(method);
    if (refusal) {
      const summary = element("summary", {}, "Does not apply");
      return [element("details", {}, summary, element("small", {}, sentence(refusal)))];
    }
    if (!verdict) {
      const solving = this.#solving === method;
      const comes =
        method === "yours" || !this.#board || (this.#board.quick && UNASKED.includes(method));
      const idle = comes ? "" : "Fill in to solve";
      return [element("small", { "aria-busy": String(solving) }, solving ? "Solving" : idle)];
    }
    const share = String(best > 0 ? Math.max(0, verdict.relief) / best : 0);
    const bar = element("progress", { value: share, "aria-hidden": "true" });
    return [element("div", { class: "relief" }, element("b", {}, signed(verdict.relief)), bar)];
  }

  /** @param {Verdict | null | undefined} verdict */
  #spend(verdict) {
    if (!verdict || !this.#board) {
      return [];
    }
    const spend = money(verdict.report.spend.mean, this.#board.currency);
    const over = overBudget(this.#board, verdict.report);
    return over ? [spend, element("small", { class: "worse" }, "over budget")] : [spend];
  }

  #standing() {
    const robust = this.#solutions.get("robust");
    if (!this.#board || !this.#yours || !robust || robust.relief <= 0 || this.#yours.relief === 0) {
      return "Relief is gain plus overload removed, on the same days for all.";
    }
    if (this.#yours.relief < 0) {
      return "Yours does worse than no discounts: it draws people to slots that are already busy.";
    }
    const budget = overBudget(this.#board, this.#yours.report) ? "but is over" : "within";
    const share = percent(this.#yours.relief / robust.relief);
    return `Yours reaches ${share} of robust's relief, ${budget} the budget.`;
  }
}
