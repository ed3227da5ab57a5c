/** The cell's day with the background load as it is being typed. */

import { cellDay } from "../charts/cellDay.js";
import { Chart } from "../charts/chart.js";
import { find } from "../dom.js";
import { typedNumber } from "../typed.js";
import { readDay } from "./scenario.js";

const slots = find("#slots", HTMLElement);
const inputs = [...slots.querySelectorAll("input")];
const chart = new Chart("cell-day");
const day = await readDay(slots.dataset.cell ?? "", slots.dataset.date || null);

/** @param {number[]} stored */
function withTyped(stored) {
  return inputs.map(
    (input, slot) => stored[slot] - Number(input.dataset.stored) + (typedNumber(input.value) || 0),
  );
}

function draw() {
  const [background, users] = [day.background, day.users].map(withTyped);
  chart.draw(cellDay({ ...day, background, users, side: "without" }));
}

slots.addEventListener("input", draw);
draw();
