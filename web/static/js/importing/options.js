/** The wizard's options: those that fit the kind of file, with the days and applications found. */

import { element, find } from "../dom.js";
import { typedNumber } from "../typed.js";
import { counted } from "./wording.js";

const POOL = "pool";
const WEEKDAY = new Intl.DateTimeFormat("en-US", { weekday: "short", timeZone: "UTC" });

export const form = find("#options", HTMLFormElement);
const days = find("#day", HTMLSelectElement);
const priced = find("#priced", HTMLElement);
const choices = find(".choices", HTMLElement, priced);

find("#timezones", HTMLElement).append(
  ...Intl.supportedValuesOf("timeZone").map((zone) => new Option(zone)),
);

/** @param {string} kind */
export function startFor(kind) {
  form.hidden = kind === "" || kind === "scenario";
  for (const part of form.querySelectorAll("[data-for]")) {
    part.toggleAttribute("hidden", !part.getAttribute("data-for")?.includes(kind));
  }
  days.replaceChildren(
    ...(kind === "load"
      ? [new Option("The mean of all days", "")]
      : [new Option("The busiest day", ""), new Option("All days, pooled", POOL)]),
  );
  choices.replaceChildren();
  priced.hidden = true;
}

/**
 * Lists what a reading has found, and keeps what was chosen.
 * @param {import("./report.js").Report} report
 */
export function offer(report) {
  const chosen = days.value;
  days.querySelector("optgroup")?.remove();
  if (report.days.length > 0) {
    const options = report.days.map(({ day, customers }) => {
      const count = customers === null ? "" : `: ${counted(customers, "subscriber")}`;
      return new Option(`${WEEKDAY.format(new Date(day))} ${day}${count}`, day);
    });
    days.append(element("optgroup", { label: "One day" }, ...options));
  }
  days.value = chosen;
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

/** @returns {string} why the options cannot be sent, or nothing */
export function fault() {
  const invalid = form.querySelector("[data-for]:not([hidden]) input:invalid");
  if (invalid instanceof HTMLInputElement) {
    return `${invalid.labels?.[0].textContent}: ${invalid.validationMessage}`;
  }
  const noneTicked = !priced.hidden && !choices.querySelector(":checked");
  return noneTicked ? "Tick at least one priced application." : "";
}

/** @returns {FormData} the options that are shown, as the API takes them */
export function values() {
  const sent = new FormData();
  for (const control of form.querySelectorAll("input[name], select[name]")) {
    const { name, value } = /** @type {HTMLInputElement} */ (control);
    if (value === "" || control.closest("[hidden]")) {
      continue;
    }
    if (name === "day" && value === POOL) {
      sent.set("pool_days", "true");
    } else {
      // As text, so that 14.5% is exactly 0.145 and its halves round as on the command line.
      sent.set(name, name === "shiftable" ? `${typedNumber(value)}e-2` : value);
    }
  }
  const boxes = [...choices.querySelectorAll("input")];
  for (const box of boxes.every((each) => each.checked) ? [] : boxes) {
    if (box.checked) {
      sent.append("priced", box.value);
    }
  }
  return sent;
}
