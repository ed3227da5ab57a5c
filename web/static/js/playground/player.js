/** A slider through a sequence, with a button that plays it. */

import { find } from "../dom.js";

export class Player {
  #timer = 0;

  /**
   * @param {HTMLElement} root holds a `.play` button and a range
   * @param {number} pace milliseconds for each position
   * @param {(position: number) => void} onMove
   */
  constructor(root, pace, onMove) {
    this.pace = pace;
    this.onMove = onMove;
    this.button = find(".play", HTMLButtonElement, root);
    this.range = find("[type=range]", HTMLInputElement, root);
    this.button.addEventListener("click", () => (this.#timer ? this.pause() : this.#play()));
    this.range.addEventListener("input", () => {
      this.pause();
      onMove(this.range.valueAsNumber);
    });
  }

  /**
   * @param {number} position
   * @param {number} last
   * @param {string} label
   */
  show(position, last, label) {
    this.range.max = String(last);
    this.range.value = String(position);
    this.range.setAttribute("aria-valuetext", label);
  }

  pause() {
    clearInterval(this.#timer);
    this.#timer = 0;
    this.button.textContent = "Play";
  }

  #play() {
    if (this.#atEnd()) {
      this.onMove(0);
    }
    this.button.textContent = "Pause";
    this.#timer = setInterval(() => {
      this.onMove(Math.min(this.range.valueAsNumber + 1, Number(this.range.max)));
      if (this.#atEnd()) {
        this.pause();
      }
    }, this.pace);
  }

  #atEnd() {
    return this.range.value === this.range.max;
  }
}
