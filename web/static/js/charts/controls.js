/** The slot slider and the cell picker of a page. The address holds what they choose. */

import { changeView } from "../address.js";
import { element, find } from "../dom.js";

document.addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement && target.id === "slot") {
    changeView({ slot: target.value }, { replace: true });
  }
});

/**
 * @param {string[]} times
 * @param {number} slot
 * @returns {number} the nearest slot that there is
 */
export function showSlot(times, slot) {
  const slider = find("#slot", HTMLInputElement);
  slider.max = String(times.length - 1);
  slider.value = String(slot);
  slider.ariaValueText = times[slider.valueAsNumber];
  find("#slot-time", HTMLElement).textContent = slider.ariaValueText;
  return slider.valueAsNumber;
}

export const cellInput = find("#cell", HTMLInputElement);

const pickCell = () => changeView({ cell: cellInput.value || null });
cellInput.addEventListener("change", pickCell);
cellInput.form?.addEventListener("submit", (event) => {
  event.preventDefault();
  pickCell();
});

/** @param {string[]} ids */
export function suggestCells(ids) {
  find("#cell-ids", HTMLElement).replaceChildren(
    ...ids.map((value) => element("option", { value })),
  );
}
