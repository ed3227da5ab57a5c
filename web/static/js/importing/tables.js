/** Replaces one table of a scenario: first a dry run that lists the changes, then the save. */

import { element, find } from "../dom.js";
import { onFiles } from "./drop.js";
import { showReport } from "./report.js";
import { size, Transfer, upload } from "./transfer.js";

/** @typedef {{revision: number, changes: string[], report: import("./report.js").Report}} Replacement */

const section = find("#replace", HTMLElement);
const options = find("#options", HTMLFormElement);
const table = find("#table", HTMLSelectElement);
const result = find("#result", HTMLElement);
const confirmation = find("#confirm", HTMLButtonElement);
const transfer = new Transfer(() => {});

/** @type {File | null} */
let file = null;
/** The revision with which the file was compared. A save is refused if there is a later one. */
let base = 0;

/**
 * @param {File} sent
 * @param {boolean} saving
 * @returns {Promise<Replacement | null | undefined>}
 */
function put(sent, saving) {
  const form = new FormData(options);
  form.delete("table");
  form.set(saving ? "base" : "dry_run", saving ? String(base) : "true");
  form.set("file", sent);
  const path = `/api${section.dataset.path}/${table.value}`;
  return transfer.run("Uploading", (...watch) => upload("PUT", path, form, ...watch), {
    final: saving,
  });
}

async function compare() {
  result.hidden = true;
  const tried = file && (await put(file, false));
  if (tried) {
    base = tried.revision;
    const same = tried.changes.length === 0;
    const lines = same ? ["Nothing: the scenario already has this table."] : tried.changes;
    find("#changes", HTMLElement).replaceChildren(...lines.map((line) => element("li", {}, line)));
    showReport(tried.report, []);
    confirmation.hidden = same;
    result.hidden = false;
    result.scrollIntoView({ block: "nearest" });
  }
}

confirmation.addEventListener("click", async () => {
  section.inert = true;
  const saved = file && (await put(file, true));
  section.inert = false;
  result.hidden = true;
  if (saved) {
    location.assign(`${section.dataset.path}?saved=${saved.changes.length ? saved.revision : 0}`);
  }
});

options.addEventListener("submit", (event) => event.preventDefault());
options.addEventListener("change", compare);

onFiles(([chosen]) => {
  file = chosen;
  find("#chosen", HTMLElement).textContent = `${file.name} (${size(file.size)})`;
  const named = [...table.options].find(({ value }) => chosen.name.toLowerCase().startsWith(value));
  // A workbook is more often named after its scenario than after one of its sheets.
  if (named && !/\.(xlsx|zip)$/i.test(chosen.name)) {
    table.value = named.value;
  }
  compare();
});
