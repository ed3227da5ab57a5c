/** Takes files from the page's drop zone: chosen there, or dropped anywhere on the page. */

import { find } from "../dom.js";

/** @param {(files: File[]) => void} take */
export function onFiles(take) {
  const zone = find("#drop", HTMLElement);
  const input = find("input", HTMLInputElement, zone);
  const takeChosen = () => {
    const files = [...(input.files ?? [])];
    // So that the same file can be chosen again once it is mended.
    input.value = "";
    if (files.length > 0) {
      take(files);
    }
  };
  input.addEventListener("change", takeChosen);
  // A file that missed the zone would take the browser away from the page.
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      zone.classList.add("over");
    }
  });
  addEventListener("dragleave", () => zone.classList.remove("over"));
  addEventListener("drop", async (event) => {
    zone.classList.remove("over");
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      const files = await Promise.all([...event.dataTransfer.items].map(filesOf));
      if (!zone.closest("[inert]") && files.flat().length > 0) {
        take(files.flat());
      }
    }
  });
  takeChosen();
}

/**
 * @param {DataTransferItem} item
 * @returns {Promise<File[]>} the file, or those directly in the folder
 */
async function filesOf(item) {
  const entry = item.webkitGetAsEntry();
  if (!entry?.isDirectory) {
    const file = item.getAsFile();
    return file ? [file] : [];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {FileSystemEntry[]} */
  const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  return Promise.all(
    entries
      .filter((each) => each.isFile && !/^[.~]/.test(each.name))
      .map((each) => /** @type {FileSystemFileEntry} */ (each))
      .map((each) => new Promise((resolve, reject) => each.file(resolve, reject))),
  );
}
