/** A file's first rows, with a list above each column to say what it is. */

import { element } from "../dom.js";

/**
 * @typedef {object} Preview
 * @property {string} kind
 * @property {string[]} sheets
 * @property {string} sheet
 * @property {string[]} header
 * @property {string[][]} rows
 * @property {{role: string, columns: number[]}[]} roles columns count from 1
 * @property {number[]} hours
 */

/** @type {Record<string, string>} */
const ROLES = {
  customer: "Subscriber",
  time: "Time",
  date: "Date",
  hour: "Hour",
  end: "End time",
  duration: "Duration",
  cell: "Cell",
  application: "Application",
  contract: "Contract",
  users: "Users",
  capacity: "Capacity",
  threshold: "Threshold",
  lat: "Latitude",
  lon: "Longitude",
};

/**
 * @param {Preview} preview its roles follow the user's choices
 * @param {string} name the file's
 * @param {() => void} onChange
 */
export function columnTable(preview, name, onChange) {
  const width = Math.max(preview.header.length, preview.rows[0]?.length ?? 0);
  const titles = Array.from({ length: width }, (_, i) => preview.header[i] || `Column ${i + 1}`);
  const lists = titles.map((title, i) => roleList(preview, title, i + 1));
  const table = element(
    "table",
    {},
    element("thead", {}, row("th", lists), row("th", titles)),
    element("tbody", {}, ...preview.rows.map((fields) => row("td", fields))),
  );
  const show = () => {
    lists.forEach((list, i) => {
      list.value = preview.roles.find(({ columns }) => columns.includes(i + 1))?.role ?? "";
      for (const { cells } of table.rows) {
        cells[i].classList.toggle("used", list.value !== "" || preview.hours.includes(i + 1));
      }
    });
  };
  lists.forEach((list, i) => {
    list.addEventListener("change", () => {
      assign(preview, i + 1, list.value);
      show();
      onChange();
    });
  });
  show();
  const region = { class: "scroll", tabindex: "0", role: "region" };
  return element("div", { ...region, "aria-label": `First rows of ${name}` }, table);
}

/**
 * @param {"th" | "td"} tag
 * @param {(Node | string)[]} contents
 */
function row(tag, contents) {
  return element("tr", {}, ...contents.map((content) => element(tag, {}, content)));
}

/**
 * @param {Preview} preview
 * @param {string} title
 * @param {number} column
 */
function roleList(preview, title, column) {
  return element(
    "select",
    { "aria-label": `Role of ${title}` },
    new Option(preview.hours.includes(column) ? "Users" : "Not used", ""),
    ...preview.roles
      .filter(({ role }) => role !== "users" || preview.hours.length === 0)
      .map(({ role }) => new Option(ROLES[role], role)),
  );
}

/**
 * A role moves to its new column. Only a cell's id is often in parts, so it gains a column.
 * @param {Preview} preview
 * @param {number} column
 * @param {string} chosen
 */
function assign(preview, column, chosen) {
  for (const guess of preview.roles) {
    const others = guess.columns.filter((each) => each !== column);
    if (guess.role !== chosen) {
      guess.columns = others;
    } else {
      guess.columns = [...(chosen === "cell" ? others : []), column].sort((a, b) => a - b);
    }
  }
}
