/** Draws a customer from the table of their day, again at each keystroke. */

import { find } from "../dom.js";
import { typedNumber } from "../typed.js";
import { drawCustomer } from "./customerCharts.js";

const table = find("#day", HTMLTableElement);
const rows = [...table.tBodies[0].rows];

/** @param {number} index */
function column(index) {
  return rows.map(({ cells }) => find("input", HTMLInputElement, cells[index]).value);
}

function trajectory() {
  let last = "";
  return column(1).map((cell, slot) => {
    rows[slot].querySelector("input")?.setAttribute("placeholder", last);
    last = cell || last;
    return last;
  });
}

function draw() {
  const demands = [...table.querySelectorAll("th[data-application]")].map((header, index) => ({
    application: header.getAttribute("data-application") ?? "",
    preferences: column(2 + index).map((text) => (text === "" ? null : typedNumber(text))),
  }));
  const times = rows.map(({ cells }) => cells[0].textContent ?? "");
  drawCustomer(times, { trajectory: trajectory(), demands });
}

table.addEventListener("input", draw);
draw();
