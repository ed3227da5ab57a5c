/** A city's day: each change of a slider or of the paint becomes one question to the engine. */

import { changeView } from "../../address.js";
import { get } from "../../api.js";
import { find } from "../../dom.js";
import { counted, number } from "../../format.js";
import { ask, refresher, whenSettled } from "../asking.js";
import { write } from "../words.js";
import { hasLink, readLink, writeLink } from "./link.js";
import { Painting } from "./painting.js";
import { Scoreboard } from "./scoreboard.js";
import { Sliders } from "./sliders.js";
import { Stage } from "./stage.js";
import { connectSaving, showTools } from "./tools.js";

/** @import {Board, Evaluation} from "./types.js" */

const BETWEEN_TWO_SQUARES = 15;

const root = find("#day", HTMLElement);
const refresh = refresher(root, BETWEEN_TWO_SQUARES, evaluate);
const rememberSoon = whenSettled(remember);
const sliders = new Sliders(afterSliding);
const scoreboard = new Scoreboard(day, (layers) => painting?.fill(layers));

/** @type {Board | null} null while it is not known for the sliders as they stand */
let board = null;
/** @type {Painting | null} */
let painting = null;
/** @type {Stage | null} */
let stage = null;

function day() {
  const { preset, scenario, revision, date } = root.dataset;
  return {
    preset: preset || null,
    scenario: Number(scenario) || null,
    revision: Number(revision) || null,
    date: date || null,
    sliders: sliders.values,
  };
}

function painted() {
  return { day: day(), schedule: painting?.layers };
}

async function remember() {
  changeView({ ...sliders.values, ...stage?.view }, { replace: true });
  if (painting) {
    await writeLink(painting, Boolean(root.dataset.run));
  }
}

function afterSliding() {
  board = null;
  scoreboard.restart(null);
  afterChange();
}

function afterPainting() {
  if (painting && stage) {
    stage.grid.showPaint();
    showTools(painting);
    scoreboard.forgetFill();
    afterChange();
  }
}

function afterChange() {
  refresh();
  stage?.customer.refresh();
  rememberSoon();
}

/** @param {AbortSignal} signal */
async function evaluate(signal) {
  const current = board ?? (await layOut(signal));
  painting ??= await firstPainting(current, signal);
  /** @type {Evaluation} */
  const evaluation = await ask("evaluation", painted(), signal);
  if (!stage) {
    root.classList.add("staged");
    stage = new Stage(current, evaluation, painting, painted, rememberSoon);
    stage.customer.refresh();
    connectSaving(() => remember().then(painted));
  }
  stage.show(current, evaluation);
  scoreboard.showYours(evaluation);
}

/** @param {AbortSignal} signal */
async function layOut(signal) {
  /** @type {Board} */
  const answer = await ask("board", day(), signal);
  board = answer;
  sliders.show(answer.sliders);
  scoreboard.restart(answer);
  const size = `${counted(answer.cells.length, "cell")}, ${number(answer.people)} people`;
  write("sizes", `${size}; means of ${answer.days} simulated days.`);
  return answer;
}

/**
 * @param {Board} first
 * @param {AbortSignal} signal
 */
async function firstPainting({ classes, cells, times }, signal) {
  const made = new Painting(classes, cells.length * times.length, afterPainting);
  const { run } = root.dataset;
  if (run && !hasLink()) {
    made.layers = await get(`/api/playground/runs/${run}/schedule`, {}, signal);
  }
  await readLink(made);
  signal.throwIfAborted();
  return made;
}

// A pasted link that differs only in its schedule does not load the page by itself.
addEventListener("hashchange", () => (hasLink() ? location.reload() : rememberSoon()));
refresh();
