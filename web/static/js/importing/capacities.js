/** The evidence of the capacities that a reading derived, for any one cell. */

import { ApiError, get, latestOnly } from "../api.js";
import { showCapacity } from "../charts/capacity.js";
import { Chart } from "../charts/chart.js";
import { find } from "../dom.js";
import { counted } from "../format.js";

/** @typedef {{count: number, cells: string[], first: import("../charts/capacity.js").Evidence}} Capacities */

const box = find("#capacities", HTMLElement);
const picker = find("#capacity_cell", HTMLInputElement);
const help = find("#capacity_cell-help", HTMLElement);

/** @type {Chart | null} made once its place is shown, and so has a size */
let chart = null;
let source = "";
let hint = "";

/** @param {import("../charts/capacity.js").Evidence} evidence */
function draw(evidence) {
  chart ??= new Chart("capacity-evidence");
  showCapacity(chart, evidence);
  picker.placeholder = evidence.cell;
  help.textContent = hint;
}

/**
 * @param {Capacities | undefined} capacities
 * @param {string} address gives the evidence of any other cell
 */
export function showCapacities(capacities, address) {
  box.hidden = !capacities;
  source = address;
  if (capacities) {
    hint = `Any of ${counted(capacities.count, "cell")}; the most congested are listed first.`;
    find("#capacity-cells", HTMLElement).replaceChildren(
      ...capacities.cells.map((id) => new Option(id)),
    );
    picker.value = "";
    draw(capacities.first);
  }
}

picker.addEventListener(
  "change",
  latestOnly(async (signal) => {
    try {
      draw(await get(source, { cell: picker.value || picker.placeholder }, signal));
    } catch (error) {
      if (!(error instanceof ApiError)) {
        throw error;
      }
      help.textContent =
        error.status === 409
          ? "This reading has lapsed. Change an option to read the files again."
          : `Not found: ${error.message}.`;
    }
  }),
);
