/** The wizard's options: those that fit the kind of file, with the days and applications found. */

import { element, find } from "../dom.js";
import { typedNumber } from "../typed.js";
import * as dates from "./dates.js";
import * as terms from "./terms.js";

/** The fields that are typed in percent. */
const SHARES = ["shiftable", "shift_discount", "utilisation_limit", "sample"];

/** The fields that `dates` and `terms` turn into other options. */
const INDIRECT = ["day", "from", "until", "price_basis", "price", "shift"];

export const form = find("#options", HTMLFormElement);
const isLikeAnother = "like" in find("#wizard", HTMLElement).dataset;
const priced = find("#priced", HTMLElement);
const choices = find(".choices", HTMLElement, priced);

/**
 * Forgets what was offered for another file.
 * @param {string} kind
 * @param {import("./columns.js").Preview | null} [preview]
 */
export function startFor(kind, preview) {
  dates.startFor(kind, preview);
  forgetApplications();
}

/**
 * Shows the options that fit a file and the choices so far.
 * @param {string} kind
 * @param {import("./columns.js").Preview | null} [preview]
 */
export function follow(kind, preview) {
  const measured = preview?.roles.some(
    ({ role, columns }) => role === "utilisation" && columns.length > 0,
  );
  const traits = [
    kind,
    measured && "utilisation",
    kind !== "tables" && dates.areApart() && "dates",
  ];
  form.hidden = kind === "" || kind === "scenario";
  for (const part of form.querySelectorAll("[data-for]")) {
    const fits = part
      .getAttribute("data-for")
      ?.split(" ")
      .some((each) => traits.includes(each));
    part.toggleAttribute("hidden", !fits || (isLikeAnother && part.hasAttribute("data-own")));
  }
  find("h2", HTMLElement, form).textContent = kind === "tables" ? "Options" : "Days and cells";
  terms.explain(kind);
}

/**
 * Lists what a reading has found, and keeps what was chosen.
 * @param {import("./report.js").Report} report
 */
export function offer(report) {
  dates.offer(report);
  const boxes = [...choices.querySelectorAll("input")];
  if (JSON.stringify(boxes.map((box) => box.value)) !== JSON.stringify(report.applications)) {
    choices.replaceChildren(
      ...report.applications.map((value) => {
        const box = element("input", { type: "checkbox", value });
        box.checked = boxes.find((old) => old.value === value)?.checked ?? true;
        return element("label", {}, box, value);
      }),
    );
  }
  priced.hidden = report.applications.length < 2;
}

/** Drops the applications of an earlier reading, once they may come from another column. */
export function forgetApplications() {
  choices.replaceChildren();
  priced.hidden = true;
}

/** @param {Record<string, string>} changes the commands' options; an empty one is dropped */
export function apply(changes) {
  for (const [option, value] of Object.entries(changes)) {
    const name = option.replaceAll("-", "_");
    const control = form.elements.namedItem(name);
    if (name === "dates") {
      dates.choose(value);
    } else if (name === "day") {
      // Dates and the one day share a list, and `dates` has set it.
    } else if (name === "shift") {
      terms.reachSlots(Number(value));
    } else if (control instanceof HTMLInputElement && control.type === "checkbox") {
      control.checked = value === "true";
    } else if (control instanceof HTMLInputElement || control instanceof HTMLSelectElement) {
      control.value = SHARES.includes(name) ? inPercent(value) : value;
      control.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }
}

/** @param {string} share such as 20% or 0.2 */
function inPercent(share) {
  return share === "" || share.endsWith("%")
    ? share.replace("%", "")
    : String(Number(`${share}e2`));
}

function shownControls() {
  const controls = /** @type {HTMLInputElement[]} */ ([
    ...form.querySelectorAll("input[name], select[name]"),
  ]);
  return controls.filter((control) => !control.closest("[hidden]"));
}

/** @returns {string} why the options cannot be sent, or nothing */
export function fault() {
  const invalid = shownControls().find((control) => !control.validity.valid);
  if (invalid) {
    return `${invalid.labels?.[0].textContent}: ${invalid.validationMessage}`;
  }
  const noneTicked = !priced.hidden && !choices.querySelector(":checked");
  return noneTicked ? "Tick at least one priced application." : "";
}

/** @returns {FormData} the options that are shown, as the API takes them */
export function values() {
  const sent = new FormData();
  const controls = shownControls();
  for (const { name, value, type, checked } of controls) {
    if (value !== "" && !INDIRECT.includes(name) && (type !== "checkbox" || checked)) {
      sent.set(name, SHARES.includes(name) ? `${typedNumber(value.replace("%", ""))}%` : value);
    }
  }
  if (controls.some(({ name }) => name === "day")) {
    dates.addTo(sent);
  }
  if (controls.some(({ name }) => name === "price")) {
    terms.addTo(sent);
  }
  const boxes = [...choices.querySelectorAll("input")];
  for (const box of boxes.every((each) => each.checked) ? [] : boxes) {
    if (box.checked) {
      sent.append("priced", box.value);
    }
  }
  return sent;
}
