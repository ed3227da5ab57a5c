/** A comparison. The address holds the baseline, the switch, and what the maps and the day show. */

import { changeView, followView, viewed } from "../address.js";
import { downloadCsv } from "../csv.js";
import { find } from "../dom.js";
import { showBars } from "./bars.js";
import { colourOf, fetchCompared } from "./comparison.js";

/** The rest of the view is given in terms of the baseline, so it does not outlive that. */
const KEPT_WITH_ANOTHER_BASELINE = ["only", "measure", "cell"];

const table = find("#side-by-side", HTMLElement);
const onlyDifferences = find("#only-differences", HTMLInputElement);

for (const key of document.querySelectorAll(".key")) {
  if (key instanceof HTMLElement) {
    key.style.borderColor = colourOf(key.textContent ?? "");
  }
}

onlyDifferences.addEventListener("change", () =>
  changeView({ only: onlyDifferences.checked ? null : "all" }),
);

followView(["only"], () => {
  onlyDifferences.checked = viewed("only") !== "all";
  table.classList.toggle("only-differences", onlyDifferences.checked);
  find("#nothing-differs", HTMLElement).hidden =
    !onlyDifferences.checked || table.querySelector("tbody:not(.same)") !== null;
});

followView(KEPT_WITH_ANOTHER_BASELINE, () => {
  for (const link of document.querySelectorAll("a.rebase")) {
    const address = new URL(link.getAttribute("href") ?? "", location.href);
    for (const name of KEPT_WITH_ANOTHER_BASELINE) {
      const value = viewed(name);
      if (value === null) {
        address.searchParams.delete(name);
      } else {
        address.searchParams.set(name, value);
      }
    }
    link.setAttribute("href", address.href);
  }
});

find("#table-csv", HTMLElement).addEventListener("click", async () => {
  /** @type {import("./comparison.js").Comparison} */
  const { runs, figures, settings } = await fetchCompared("");
  downloadCsv("comparison", [
    ["group", "row", "unit", ...runs.map(({ letter, name }) => `${letter}: ${name}`)],
    ...figures.map(({ group, label, unit, values }) => [
      ...[group, label, unit],
      ...values.map((value) => value?.mean ?? null),
    ]),
    ...settings.map(({ group, label, values }) => [group, label, "", ...values]),
  ]);
});

showBars();

if (document.getElementById("differences")) {
  const [{ showMap, showPlaces }, { showDay }] = await Promise.all([
    import("./maps.js"),
    import("./day.js"),
  ]);
  for (const select of document.querySelectorAll(".view-choice select")) {
    if (select instanceof HTMLSelectElement) {
      const initial = [...select.options].find((option) => option.defaultSelected);
      select.addEventListener("change", () =>
        changeView({ [select.name]: select.value, page: null }),
      );
      followView([select.name], () => {
        select.value = viewed(select.name) ?? (initial ?? select.options[0]).value;
      });
    }
  }
  followView(["against", "measure", "class", "page"], showMap);
  followView(["against", "measure", "class", "slot", "cell"], showPlaces);
  followView(["class", "cell"], showDay);
}
