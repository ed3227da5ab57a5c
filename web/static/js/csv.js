/** A chart's data as a CSV file. */

import { download } from "./dom.js";

/** @typedef {(string | number | null)[][]} Rows the header first */

/** @param {string | number | null} value */
function field(value) {
  if (typeof value !== "string") {
    return String(value ?? "");
  }
  // A spreadsheet would run text that starts like a formula.
  const text = /^(\s*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * @param {string} name without the extension
 * @param {Rows} rows
 */
export function downloadCsv(name, rows) {
  const lines = rows.map((row) => `${row.map(field).join(",")}\r\n`);
  download(`${name}.csv`, new Blob(["\ufeff", ...lines], { type: "text/csv" }));
}
