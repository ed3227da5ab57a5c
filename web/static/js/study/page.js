/** A study's curves, table and progress, which follow its runs until all have ended. */

import { ApiError, get } from "../api.js";
import { Chart } from "../charts/chart.js";
import { find } from "../dom.js";
import { curve } from "./curve.js";

const POLL_MILLISECONDS = 700;
const RETRY_MILLISECONDS = 5000;
const PENDING = ["queued", "running"];

const { study: id, label = "", unit = "" } = find("#curves", HTMLElement).dataset;
const progress = find("#progress", HTMLElement);
const charts = {
  gain: Chart.ifPresent("gain-curve"),
  overload: Chart.ifPresent("overload-curve"),
  poorly_served: Chart.ifPresent("poorly-served-curve"),
  spend: Chart.ifPresent("spend-curve"),
};

/** @type {string | null} */
let shownStates = null;

/** @param {import("./curve.js").Study} study */
async function show(study) {
  const states = study.points.map(({ status }) => status).join();
  if (states !== shownStates) {
    for (const [name, chart] of Object.entries(charts)) {
      const figure = /** @type {keyof typeof charts} */ (name);
      chart?.draw(curve(study, figure, { label, unit }));
    }
    // A study that had ended when the page was made has its whole table already.
    if (!progress.hidden) {
      await htmx.ajax("GET", `/studies/${id}/points`, { target: "#points", swap: "outerHTML" });
    }
    shownStates = states;
  }
  const ended = study.points.filter(({ status }) => !PENDING.includes(status)).length;
  const words = `${ended} of ${study.points.length} runs done`;
  const count = find("span", HTMLElement, progress);
  if (count.textContent !== words) {
    count.textContent = words;
  }
  find("progress", HTMLProgressElement, progress).value = study.progress;
  progress.hidden = !PENDING.includes(study.status);
}

async function follow() {
  try {
    await show(await get(`/api/studies/${id}`));
    if (!progress.hidden) {
      setTimeout(follow, POLL_MILLISECONDS);
    }
  } catch (error) {
    // The runs outlive a restart of the server, so the page keeps asking.
    if (!(error instanceof ApiError) || error.status === 0 || error.status >= 500) {
      setTimeout(follow, RETRY_MILLISECONDS);
    }
    throw error;
  }
}

follow();
