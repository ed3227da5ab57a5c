/** A finished run's maps. The address holds the colouring, class, basis, cell, slot and page. */

import { changeView, followView, viewed } from "../address.js";
import { showCellDay } from "./day.js";
import { showMaps } from "./maps.js";
import { showPlaces } from "./places.js";
import { showWorstCells } from "./worstCells.js";

for (const select of document.querySelectorAll(".view-choice select")) {
  if (select instanceof HTMLSelectElement) {
    const initial = select.value;
    select.addEventListener("change", () => changeView({ [select.name]: select.value }));
    followView([select.name], () => {
      select.value = viewed(select.name) ?? initial;
    });
  }
}

followView(["colour", "class", "basis", "page"], showMaps);
followView(["basis", "cell"], showCellDay);
followView(["class", "basis", "slot", "cell"], showPlaces);
followView(["basis"], showWorstCells);
