/** Ticking cells in the list, for a change to many at once. */

import { find } from "../dom.js";

const form = find("#adjustment", HTMLFormElement);
const all = find("#tick-all", HTMLInputElement);
const scope = find("#scope", HTMLSelectElement);
const boxes = [...form.querySelectorAll("input")].filter(({ name }) => name === "cells");

function showTicked() {
  const ticked = boxes.filter(({ checked }) => checked).length;
  all.checked = ticked === boxes.length;
  all.indeterminate = ticked > 0 && !all.checked;
  find("[value=listed]", HTMLOptionElement, scope).text = `The ticked cells (${ticked})`;
}

form.addEventListener("change", ({ target }) => {
  if (target === all) {
    for (const box of boxes) {
      box.checked = all.checked;
    }
  }
  // Unticking the last box must not widen the change to all cells.
  if (target instanceof HTMLInputElement && target.type === "checkbox") {
    scope.value = "listed";
    showTicked();
  }
});

showTicked();
