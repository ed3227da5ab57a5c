/** The controls around the grid: the class, undo and redo, and saving. */

import { viewed } from "../../address.js";
import { ApiError, send } from "../../api.js";
import { element, find } from "../../dom.js";
import { sentence } from "../asking.js";

/** @import {Grid} from "./grid.js" */

/** @param {string} id */
const button = (id) => find(`#${id}`, HTMLButtonElement);

/**
 * @param {Grid} grid
 * @param {() => void} onClass
 */
export function connectTools(grid, onClass) {
  const { painting } = grid;
  const select = find("#class", HTMLSelectElement);
  select.append(
    ...painting.layers.map(({ application, contract }, layer) =>
      element("option", { value: String(layer) }, `${application}, ${contract}`),
    ),
  );
  select.hidden = painting.layers.length === 1;
  const choose = () => {
    painting.chosen = select.value ? Number(select.value) : null;
    grid.showPaint();
  };
  select.value = viewed("class") ?? "";
  select.selectedIndex = Math.max(0, select.selectedIndex);
  choose();
  select.addEventListener("change", () => {
    choose();
    onClass();
  });
  button("undo").addEventListener("click", () => painting.undo());
  button("redo").addEventListener("click", () => painting.redo());
  button("clear").addEventListener("click", () => painting.fill(painting.blank));
  document.addEventListener("keydown", (event) => {
    const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
    const typing = event.target instanceof HTMLInputElement && event.target.type === "text";
    if (!typing && (key === "z" || key === "y")) {
      event.preventDefault();
      painting[key === "z" && !event.shiftKey ? "undo" : "redo"]();
    }
  });
  showTools(painting);
}

/** @param {import("./painting.js").Painting} painting */
export function showTools(painting) {
  button("undo").disabled = !painting.canUndo;
  button("redo").disabled = !painting.canRedo;
  button("clear").disabled = painting.isBlank;
}

/** @param {() => Promise<object>} painted the day and its schedule, once they are in the address */
export function connectSaving(painted) {
  const dialog = document.querySelector("dialog");
  if (!dialog) {
    return;
  }
  const refusal = find(".refusal", HTMLElement, dialog);
  button("save").disabled = false;
  button("save").addEventListener("click", () => dialog.showModal());
  button("keep-playing").addEventListener("click", () => dialog.close());
  dialog.addEventListener("submit", async (event) => {
    event.preventDefault();
    const name = find("#name", HTMLInputElement).value;
    button("confirm-save").disabled = true;
    try {
      /** @type {{id: number}} */
      const saved = await send("POST", "/api/playground/runs", { ...(await painted()), name });
      dialog.close();
      location.assign(`/runs/${saved.id}`);
    } catch (error) {
      if (!(error instanceof ApiError)) {
        throw error;
      }
      refusal.textContent = sentence(error.message);
      refusal.hidden = false;
    } finally {
      button("confirm-save").disabled = false;
    }
  });
}
