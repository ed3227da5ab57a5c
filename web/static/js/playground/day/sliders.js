/** The sliders that change the scenario. Only those that were moved are sent and kept. */

import { viewed } from "../../address.js";
import { find } from "../../dom.js";
import { fixed } from "../../format.js";

/**
 * By the unit that the page gives a slider.
 * @type {Record<string, (value: number) => string>}
 */
const READINGS = {
  SHARE: (share) => `${fixed(100 * share, 0)}%`,
  RATIO: (factor) => `×${fixed(factor, 2)}`,
  NUMBER: (value) => fixed(value, 2),
  OF_REVENUE: (percent) => `${fixed(percent, 1)}%`,
};

export class Sliders {
  /** @type {Record<string, number | null>} */
  values = {};
  /** @type {import("./types.js").Slider[]} */
  #known = [];

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.form = find("#sliders", HTMLFormElement);
    this.reset = find("#reset-sliders", HTMLButtonElement);
    for (const { id: name } of this.form.querySelectorAll("input")) {
      const value = Number.parseFloat(viewed(name) ?? "");
      this.values[name] = Number.isFinite(value) ? value : null;
      this.#input(name).addEventListener("input", () => {
        this.#move(name);
        onChange();
      });
    }
    this.reset.addEventListener("click", () => {
      for (const name of Object.keys(this.values)) {
        this.values[name] = null;
      }
      this.show(this.#known);
      onChange();
    });
    this.show([]);
  }

  /** @param {import("./types.js").Slider[]} sliders */
  show(sliders) {
    this.#known = sliders;
    for (const { name, range, own, applies } of sliders) {
      const value = this.values[name] ?? own;
      const input = this.#input(name);
      const reading = applies ? READINGS[input.dataset.unit ?? "NUMBER"](value) : "–";
      Object.assign(input, { min: range.least, max: range.most, step: range.step, value });
      input.disabled = !applies;
      if (!applies) {
        find(`#${name}-help`, HTMLElement).textContent = "There is only one contract";
      }
      input.setAttribute("aria-valuetext", reading);
      const shown = find(`#${name}-reading`, HTMLElement);
      shown.textContent = reading;
      shown.classList.toggle("better", this.values[name] !== null);
    }
    this.reset.disabled = Object.values(this.values).every((value) => value === null);
  }

  /** @param {string} name */
  #move(name) {
    const value = this.#input(name).valueAsNumber;
    const slider = this.#known.find((known) => known.name === name);
    const isOwn = slider && Math.abs(value - slider.own) < slider.range.step / 2;
    this.values[name] = isOwn ? null : value;
    this.show(this.#known);
  }

  /** @param {string} name */
  #input(name) {
    return find(`#${name}`, HTMLInputElement, this.form);
  }
}
