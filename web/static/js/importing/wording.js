/** An import's messages name the command's options. Here each becomes a link to its control. */

import { element } from "../dom.js";

/** @type {Record<string, [label: string, selector: string]>} */
const CONTROLS = {
  cells: ["add one to the files", "#files"],
  "cells-column": ["the lists above the columns", '.source[data-kind="cells"] th select'],
  column: ["the lists above the columns", ".source th select"],
  "date-order": ["Date order", "#date_order"],
  day: ["Dates", "#day"],
  dates: ["Dates", "#day"],
  weekdays: ["Dates", "#day"],
  currency: ["Currency", "#currency"],
  "daily-revenue": ["Amount", "#price"],
  "list-price": ["Amount", "#price"],
  repeats: ["Several rows of one cell and time", "#repeats"],
  sample: ["Subscribers to keep", "#sample"],
  "shift-discount": ["Price and response", "#shift_discount"],
  "utilisation-limit": ["A cell is full at", "#utilisation_limit"],
  "decimal-mark": ["Decimal mark", "#decimal_mark"],
  encoding: ["Encoding", "#encoding"],
  priced: ["Priced applications", "#priced"],
  scale: ["Scale", "#scale"],
  sheet: ["The list of sheets", ".source .sheet, #sheet"],
  shift: ["Farthest move", "#shift"],
  shiftable: ["Users who can move", "#shiftable"],
  timezone: ["Time zone", "#timezone"],
  zones: ["Zones", "#zones"],
};

/** Such as `--day, --pool-days` or `--column cell=NAME`. Quoted text is the user's, and stays. */
const OPTION =
  /("[^"]*"|(?<![\w-])--[a-z-]+(?:, --(?:pool-days|daily-revenue)| [a-z]+=[A-Z\d+/]*| all| mean| FROM\.\.TO)?)/;

/**
 * @param {string} message
 * @returns {(Node | string)[]}
 */
export function sentence(message) {
  // A file's name, which often comes first, keeps its case.
  const start = /^\S*[._\d]/.test(message)
    ? message
    : message.replace(/^./, (c) => c.toUpperCase());
  return start
    .replace("there is no header, so NAME is a position", "the columns go")
    .replace(/(?<![.?!])$/, ".")
    .split(OPTION)
    .map((part) => {
      const name = /^--([a-z-]+)/.exec(part)?.[1] ?? "";
      return Object.hasOwn(CONTROLS, name) ? link(...CONTROLS[name]) : part;
    });
}

/**
 * @param {string} label
 * @param {string} selector
 */
function link(label, selector) {
  const made = element("a", { href: "#content" }, label);
  made.addEventListener("click", (event) => {
    event.preventDefault();
    const control = document.querySelector(selector);
    if (control instanceof HTMLElement) {
      control.closest("details")?.setAttribute("open", "");
      control.focus();
    }
  });
  return made;
}
