/** A cell's day against its capacity and threshold, as they are being typed. */

import { showCapacity } from "../charts/capacity.js";
import { cellDay } from "../charts/cellDay.js";
import { Chart } from "../charts/chart.js";
import { find } from "../dom.js";
import { typedNumber } from "../typed.js";
import { read, readDay } from "./scenario.js";

const USUAL_THRESHOLD_SHARE = 0.32;

const capacityInput = find("#capacity", HTMLInputElement);
const thresholdInput = find("#threshold", HTMLInputElement);
const chart = new Chart("cell-day");
const day = await readDay(find("#day", HTMLElement).dataset.cell ?? "");

function draw() {
  const capacity = typedNumber(capacityInput.value) || day.capacity;
  const threshold = thresholdInput.value
    ? typedNumber(thresholdInput.value)
    : Math.round(USUAL_THRESHOLD_SHARE * capacity);
  chart.draw(cellDay({ ...day, capacity, threshold, side: "without" }));
}

capacityInput.addEventListener("input", draw);
thresholdInput.addEventListener("input", draw);
draw();

/** @type {import("../charts/capacity.js").Evidence | null} */
const evidence = await read("capacity", { cell: day.cell });
if (evidence) {
  find("#evidence", HTMLElement).hidden = false;
  showCapacity(new Chart("capacity-evidence"), evidence);
}
