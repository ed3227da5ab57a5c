/** Shows one step of a descent at a time. */

import { viewed } from "../../address.js";
import { Chart } from "../../charts/chart.js";
import { downloadCsv } from "../../csv.js";
import { find } from "../../dom.js";
import { counted, number } from "../../format.js";
import { Player } from "../player.js";
import { write } from "../words.js";
import { descent } from "./descent.js";
import { galeRyser } from "./galeRyser.js";
import { exchangeGraph } from "./graph.js";
import { showStory } from "./story.js";
import { usage } from "./usage.js";

/** @import {Figure, Walkthrough} from "./types.js" */

const PACE = 1800;

export class Stepper {
  position = Number.parseInt(viewed("step") ?? "", 10) || 0;
  /** @type {Walkthrough | null} */
  #walkthrough = null;
  /** @type {Figure | null} */
  #figure = null;
  /** @type {Chart | null} made once its place has a size */
  #chart = null;

  /** @param {() => void} onStep */
  constructor(onStep) {
    this.onStep = onStep;
    this.player = new Player(find("#steps", HTMLElement), PACE, (step) => this.#show(step));
    this.back = find("#back", HTMLButtonElement);
    this.next = find("#next", HTMLButtonElement);
    this.back.addEventListener("click", () => this.#goTo(this.position - 1));
    this.next.addEventListener("click", () => this.#goTo(this.position + 1));
    document.addEventListener("keydown", ({ key, target, altKey, metaKey }) => {
      const way = { ArrowLeft: -1, ArrowRight: 1 }[key];
      const isFree = target instanceof Element && !target.matches("input, select, .scroll");
      if (way && isFree && !altKey && !metaKey) {
        this.#goTo(this.position + way);
      }
    });
    find("#drawing-csv", HTMLElement).addEventListener("click", () =>
      downloadCsv(`step-${this.position + 1}`, this.#figure?.rows ?? []),
    );
  }

  /** @param {Walkthrough} walkthrough */
  begin(walkthrough) {
    this.#walkthrough = walkthrough;
    this.#show(this.position);
  }

  end() {
    this.#walkthrough = null;
    this.position = 0;
    this.player.pause();
  }

  /** @param {number} position */
  #goTo(position) {
    this.player.pause();
    this.#show(position);
  }

  /** @param {number} wanted */
  #show(wanted) {
    const walkthrough = this.#walkthrough;
    if (!walkthrough) {
      return;
    }
    const last = walkthrough.steps.length - 1;
    this.position = Math.max(0, Math.min(last, wanted));
    const step = walkthrough.steps[this.position];
    const label = step.move
      ? `Move ${this.position + 1} of ${number(walkthrough.moves)}`
      : `Done after ${counted(walkthrough.moves, "move")}`;
    write("position", label);
    this.player.show(this.position, last, label);
    this.back.disabled = this.position === 0;
    this.next.disabled = this.position === last;
    this.#draw((step.sums.length > 0 ? galeRyser : exchangeGraph)(walkthrough, step));
    showStory(walkthrough, this.position);
    const table = usage(walkthrough, step);
    write("requests", ...table);
    find("#usage", HTMLElement).hidden = table.length === 0;
    this.#chart ??= new Chart("descent");
    this.#chart.draw(descent(walkthrough, this.position, (position) => this.#goTo(position)));
    this.onStep();
  }

  /** @param {Figure} figure */
  #draw(figure) {
    this.#figure = figure;
    write("drawing-title", figure.title);
    write("drawing-help", figure.help);
    write("drawing", ...figure.parts);
    find("#drawing", SVGSVGElement).setAttribute("viewBox", figure.viewBox);
  }
}
