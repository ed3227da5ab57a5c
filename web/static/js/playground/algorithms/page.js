/** The algorithms: the server traces a descent once, and the page steps through it. */

import { changeView, viewed } from "../../address.js";
import { ApiError } from "../../api.js";
import { find } from "../../dom.js";
import { ask, refresher, whenSettled } from "../asking.js";
import { Stepper } from "./stepper.js";

const PAPERS_START = "5, 2, 0";

const root = find("#algorithms", HTMLElement);
const { example, scenario, revision, date } = root.dataset;
const form = find("#setup", HTMLFormElement);
const startField = find("#start", HTMLInputElement);
const refresh = refresher(root, 0, trace);
const rememberSoon = whenSettled(() =>
  changeView({ ...setup, step: stepper.position || null }, { replace: true }),
);
const stepper = new Stepper(rememberSoon);

startField.value = viewed("start") ?? (example === "paper" ? PAPERS_START : "");
find("[value=majorization]", HTMLInputElement).checked = viewed("method") === "majorization";
let setup = readSetup();

function readSetup() {
  return { method: String(new FormData(form).get("method") ?? "greedy"), start: startField.value };
}

/** @param {string} text such as "5, 2, 0" or "(5 2 0)" */
function loads(text) {
  const words = text.split(/[\s,;()]+/).filter(Boolean);
  const wrong = words.find((word) => !/^\d{1,9}$/.test(word));
  if (wrong) {
    throw new ApiError(`the start needs whole numbers of users, but has "${wrong}"`, 400);
  }
  return words.map(Number);
}

/** @param {AbortSignal} signal */
async function trace(signal) {
  const question = {
    example,
    scenario: Number(scenario) || null,
    revision: Number(revision) || null,
    date: date || null,
    method: setup.method,
    start: loads(setup.start),
  };
  /** @type {import("./types.js").Walkthrough} */
  const walkthrough = await ask("trace", question, signal);
  root.classList.add("staged");
  stepper.begin(walkthrough);
}

/** @param {Event} event */
function restart(event) {
  event.preventDefault();
  setup = readSetup();
  stepper.end();
  root.classList.remove("staged");
  rememberSoon();
  refresh();
}

form.addEventListener("submit", restart);
find("fieldset", HTMLElement, form).addEventListener("change", restart);
refresh();
