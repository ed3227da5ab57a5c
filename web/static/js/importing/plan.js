/** Which import a set of files makes up, or what keeps them from making one. */

/** @typedef {import("./source.js").Source} Source */

/**
 * @param {Source[]} sources
 * @returns {Source | undefined} the file that decides the kind of import
 */
export function leading(sources) {
  return sources.find(({ kind }) => kind !== "" && kind !== "cells");
}

/**
 * @param {Source[]} sources
 * @returns {string} what the user must do first, or nothing
 */
export function lack(sources) {
  const kind = leading(sources)?.kind;
  const lists = sources.filter((source) => source.kind === "cells").length;
  if (sources.some((source) => source.preview === null)) {
    return "A file cannot be read. Remove it, or see its message above.";
  }
  if (kind === undefined) {
    return "A cell list goes with usage records or counters. Add those, or say above what the file holds.";
  }
  if (kind === "tables") {
    const fit = sources.every((source) => ["tables", "cells"].includes(source.kind));
    return fit ? "" : "A scenario's tables go with no other file. Remove the others.";
  }
  if (kind === "scenario") {
    return sources.length === 1
      ? ""
      : "A scenario file goes with no other file. Remove the others.";
  }
  if (lists > 1 || sources.some((source) => ![kind, "cells"].includes(source.kind))) {
    return "An import takes either usage records or counters, and at most one cell list. Remove the others, or say above what each holds.";
  }
  return leading(sources)?.preview?.rivals.length
    ? "Two columns fit equally well. Choose one of them above."
    : "";
}

/**
 * Adds the files to a form, with their sheets and any corrected columns.
 * @param {FormData} form
 * @param {Source[]} sources
 */
export function addFiles(form, sources) {
  const records = ["usage", "load"].includes(leading(sources)?.kind ?? "");
  // A choice of column for one file alone would be tried on the other too.
  const corrected = sources.some((source) => source.corrected);
  // Unless the user has chosen it, the server finds the cell from all rows, not only the first.
  const cellChosen = sources.some((source) => source.cellChosen);
  for (const source of sources) {
    const isList = records && source.kind === "cells";
    if (isList || (records && source === leading(sources))) {
      source.describe(form, isList ? "cells_" : "", corrected, cellChosen);
    }
    form.append(isList ? "cells" : "file", source.file);
  }
  return form;
}
