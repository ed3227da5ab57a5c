/** What an import warned of, skipped, estimated and assumed. */

import { downloadCsv } from "../csv.js";
import { element, find } from "../dom.js";
import { counted } from "../format.js";
import { sentence } from "./wording.js";

/**
 * @typedef {object} Report
 * @property {number} rows_read
 * @property {number} rows_skipped
 * @property {string[]} assumed
 * @property {string[]} estimated
 * @property {string[]} warnings
 * @property {{count: number, ids: string[]}} cells_only_in_records
 * @property {{count: number, ids: string[]}} cells_only_in_list
 * @property {{day: string, customers: number | null}[]} days
 * @property {string | null} day
 * @property {string[]} applications
 */

/**
 * @param {Report} report
 * @param {string[]} skipped a sentence for each cause
 */
export function showReport(report, skipped) {
  find("#report", HTMLElement).replaceChildren(
    ...group("To check", report.warnings, "notice warning", unmatched(report)),
    ...group(`${counted(report.rows_skipped, "row")} skipped`, skipped, "notice warning"),
    ...group("Estimated", report.estimated, "notice"),
    ...folded("How the files were read, and what was assumed", report.assumed),
  );
}

/**
 * @param {string} title
 * @param {string[]} sentences
 * @param {string} classes
 * @param {Node[]} [more]
 * @returns {HTMLElement[]} nothing if there are no sentences
 */
function group(title, sentences, classes, more = []) {
  const box = element(
    "div",
    { class: classes },
    element("h3", {}, title),
    list(sentences),
    ...more,
  );
  return sentences.length === 0 ? [] : [box];
}

/**
 * @param {string} title
 * @param {string[]} sentences
 */
function folded(title, sentences) {
  return sentences.length === 0
    ? []
    : [element("details", {}, element("summary", {}, title), list(sentences))];
}

/** @param {string[]} sentences */
function list(sentences) {
  return element("ul", {}, ...sentences.map((text) => element("li", {}, ...sentence(text))));
}

/**
 * @param {Report} report
 * @returns {Node[]} a button for the cells that only one file knows, if there are any
 */
function unmatched({ cells_only_in_records: records, cells_only_in_list: listed }) {
  const cut = records.count + listed.count > records.ids.length + listed.ids.length;
  const label = `Download ${cut ? "the first 1,000 of each file's" : "the"} unmatched cells`;
  const button = element("button", { type: "button", class: "link" }, label);
  button.addEventListener("click", () =>
    downloadCsv("unmatched-cells", [
      ["cell", "only_in"],
      ...records.ids.map((id) => [id, "records"]),
      ...listed.ids.map((id) => [id, "cell list"]),
    ]),
  );
  return records.count + listed.count === 0 ? [] : [button];
}
