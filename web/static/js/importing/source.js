/** One of the files to import: what it is, its sheet and its columns. */

import { ApiError } from "../api.js";
import { element } from "../dom.js";
import { columnTable, isMeasure } from "./columns.js";
import { size, upload } from "./transfer.js";
import { sentence } from "./wording.js";

const KINDS = {
  usage: "Usage records",
  load: "Counters per cell",
  cells: "Cell list",
  tables: "Scenario tables",
  scenario: "Scenario file",
};

const HEAD_BYTES = 2 ** 20;
const MOST_BYTES = 2 ** 31;

export class Source {
  /** @type {import("./columns.js").Preview | null} null while it is read, or if it cannot be */
  preview = null;
  busy = false;
  corrected = false;
  #guessedCell = "";
  node = element("section", { class: "source" });
  #kinds = element("select");
  #sheets = element("select", { class: "sheet", hidden: "" });
  #body = element("div");
  #sheet = "";
  #controller = new AbortController();
  #page;

  /**
   * @param {File} file
   * @param {object} page
   * @param {(path: string) => string} page.address
   * @param {() => string} page.encoding
   * @param {() => void} page.onChange
   * @param {(source: Source) => void} page.onRemove
   */
  constructor(file, page) {
    this.file = file;
    this.#page = page;
    this.#kinds.ariaLabel = `What ${file.name} holds`;
    this.#kinds.append(...Object.entries(KINDS).map(([kind, label]) => new Option(label, kind)));
    this.#kinds.value = "";
    this.#kinds.addEventListener("change", () => this.look());
    this.#sheets.ariaLabel = `Sheet of ${file.name}`;
    this.#sheets.addEventListener("change", () => {
      this.#sheet = this.#sheets.value;
      this.look();
    });
    const label = { type: "button", class: "link", "aria-label": `Remove ${file.name}` };
    const remove = element("button", label, "Remove");
    remove.addEventListener("click", () => {
      this.#controller.abort();
      page.onRemove(this);
    });
    const bytes = element("span", { class: "unit" }, ` (${size(file.size)})`);
    const title = element("h3", {}, file.name, bytes);
    this.node.append(
      element("div", { class: "toolbar" }, title, this.#sheets, this.#kinds, remove),
      this.#body,
    );
  }

  get kind() {
    return this.#kinds.value;
  }

  /** Whether the cell's columns are others than the server proposed. */
  get cellChosen() {
    return this.corrected && cellColumns(this.preview) !== this.#guessedCell;
  }

  /**
   * Files that are read as one share the columns of the first, so the others show none.
   * @param {Source | undefined} first
   */
  follow(first) {
    const follows =
      first !== this && first?.kind === this.kind && Boolean(this.preview?.roles.length);
    this.node.classList.toggle("follows", follows);
  }

  /**
   * Asks the server how it would read the file.
   * @param {{keepRoles?: boolean}} [how]
   */
  async look({ keepRoles = false } = {}) {
    this.#controller.abort();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    const roles = keepRoles && this.corrected ? this.preview?.roles : undefined;
    const status = element("p", { class: "muted", "aria-busy": "true" }, "Looking at the file");
    this.#body.replaceChildren(status);
    this.preview = null;
    this.busy = true;
    this.#page.onChange();
    try {
      const preview = await this.#ask((phase) => status.replaceChildren(phase), signal);
      this.corrected = roles !== undefined;
      this.#guessedCell = cellColumns(preview);
      this.#show(roles ? { ...preview, roles, rivals: [] } : preview);
    } catch (error) {
      if (signal.aborted) {
        return;
      }
      const message = error instanceof ApiError ? error.message : "the file cannot be opened";
      const notice = element("p", { class: "notice error", role: "alert" }, ...sentence(message));
      this.#body.replaceChildren(notice);
    }
    this.busy = false;
    this.#page.onChange();
  }

  /**
   * @param {import("./transfer.js").OnProgress} onProgress
   * @param {AbortSignal} signal
   * @returns {Promise<import("./columns.js").Preview>}
   */
  async #ask(onProgress, signal) {
    if (this.file.size > MOST_BYTES) {
      throw new ApiError("the file is larger than the limit of 2 GB", 413);
    }
    // A zip lists its files at its end.
    const whole = (await this.file.slice(0, 2).text()) === "PK";
    signal.throwIfAborted();
    const form = new FormData();
    form.set("kind", this.kind);
    form.set("sheet", this.#sheet);
    form.set("encoding", this.#page.encoding());
    form.set("file", whole ? this.file : this.file.slice(0, HEAD_BYTES), this.file.name);
    return upload("POST", this.#page.address("preview"), form, onProgress, signal);
  }

  /** @param {import("./columns.js").Preview} preview */
  #show(preview) {
    this.preview = preview;
    this.#kinds.value = preview.kind;
    this.node.dataset.kind = preview.kind;
    const hasColumns = preview.roles.length > 0;
    this.#sheets.replaceChildren(...preview.sheets.map((sheet) => new Option(sheet, sheet)));
    this.#sheets.value = preview.sheet;
    this.#sheets.hidden = !hasColumns || preview.sheets.length < 2;
    if (!hasColumns) {
      const tables = preview.sheets.length > 1 ? [`It holds ${preview.sheets.join(", ")}.`] : [];
      this.#body.replaceChildren(element("p", { class: "muted" }, ...tables));
      return;
    }
    const table = columnTable(preview, this.file.name, () => {
      this.corrected = true;
      this.#page.onChange();
    });
    this.#body.replaceChildren(...table);
  }

  /**
   * Adds the sheet that is shown, and perhaps the role of every column.
   * @param {FormData} form
   * @param {"" | "cells_"} prefix
   * @param {boolean} withRoles
   * @param {boolean} withCell
   */
  describe(form, prefix, withRoles, withCell) {
    if (!this.#sheets.hidden && this.#sheet !== "") {
      form.set(`${prefix}sheet`, this.#sheets.value);
    }
    for (const { role, columns } of withRoles ? (this.preview?.roles ?? []) : []) {
      if (role !== "cell" || withCell) {
        form.append(`${prefix}column`, `${role}=${columns.join(isMeasure(role) ? "/" : "+")}`);
      }
    }
  }
}

/** @param {import("./columns.js").Preview | null} preview */
function cellColumns(preview) {
  return preview?.roles.find(({ role }) => role === "cell")?.columns.join() ?? "";
}
