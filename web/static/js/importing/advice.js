/** Whether the scenario can give a useful answer, with a button for each remedy. */

import { element, find } from "../dom.js";
import { counted } from "../format.js";
import { sentence } from "./wording.js";

/**
 * @typedef {object} Finding
 * @property {boolean} dead_end
 * @property {string} problem
 * @property {{label: string, options: Record<string, string>}[]} remedies one without options is the user's to do
 */

/** @typedef {(options: Record<string, string>) => void} OnRemedy */

/**
 * @param {Finding[]} findings
 * @param {import("./outline.js").Outline} outline
 * @param {boolean} judged whether this kind of import is judged at all
 * @param {OnRemedy} onRemedy
 * @param {string} blankList the address of a cell list to fill in
 */
export function showAdvice(findings, outline, judged, onRemedy, blankList) {
  const answer = element("p", { class: "answer" }, verdict(findings, outline));
  find("#advice", HTMLElement).replaceChildren(
    ...(judged ? [answer, ...findings.map((finding) => notice(finding, onRemedy, blankList))] : []),
  );
}

/**
 * @param {Finding[]} findings
 * @param {import("./outline.js").Outline} outline
 */
function verdict(findings, { congested_cells: congested, cells, dates }) {
  if (findings.some((finding) => finding.dead_end)) {
    return "As it stands, this scenario cannot give a useful answer.";
  }
  const congestion =
    congested > 0
      ? ` It is congested in ${congested.toLocaleString("en-US")} of its ${counted(cells, "cell")}.`
      : "";
  const test =
    dates > 1 ? ` Its ${dates} dates let a schedule be tested on days that it has not seen.` : "";
  return `This scenario is ready for planning.${congestion}${test}`;
}

/**
 * @param {Finding} finding
 * @param {OnRemedy} onRemedy
 * @param {string} blankList
 */
function notice({ dead_end: deadEnd, problem, remedies }, onRemedy, blankList) {
  const offers = remedies.map(({ label, options }, position) => {
    const needsList = label.startsWith("Add a cell list");
    const or = position === 0 ? label : `Or ${label.replace(/^./, (first) => first.toLowerCase())}`;
    if (!needsList && Object.keys(options).length === 0) {
      return element("p", { class: "actions" }, ...sentence(or));
    }
    const button = element("button", { type: "button", class: deadEnd ? "" : "secondary" }, label);
    button.addEventListener("click", () =>
      needsList ? find("#files", HTMLElement).click() : onRemedy(options),
    );
    const blank = element(
      "a",
      { href: blankList, download: "" },
      "Download the cells as a list to fill in",
    );
    return element("p", { class: "actions" }, button, ...(needsList ? [blank] : []));
  });
  return element(
    "div",
    { class: deadEnd ? "notice error" : "notice warning" },
    element("p", {}, ...sentence(problem)),
    ...offers,
  );
}
