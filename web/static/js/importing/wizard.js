/**
 * The import wizard. The files stay in the browser, and go to the server again for each reading:
 * by themselves after every change while they are small, and on request when they are large.
 */

import { ApiError, send } from "../api.js";
import { find } from "../dom.js";
import { showAdvice } from "./advice.js";
import { showCapacities } from "./capacities.js";
import { onFiles } from "./drop.js";
import * as options from "./options.js";
import { showOutline } from "./outline.js";
import { addFiles, lack, leading } from "./plan.js";
import { showReport } from "./report.js";
import { Source } from "./source.js";
import { Transfer, upload } from "./transfer.js";

/**
 * @typedef {object} Import
 * @property {number} id
 * @property {string} name
 * @property {string} draft
 * @property {import("./outline.js").Outline} outline
 * @property {import("./report.js").Report} report
 * @property {string[]} skipped
 * @property {import("./advice.js").Finding[]} advice
 * @property {import("./capacities.js").Capacities} [capacities]
 */

const SMALL_BYTES = 10_000_000;
const PAUSE_MILLISECONDS = 250;

const wizard = find("#wizard", HTMLElement);
const result = find("#result", HTMLElement);
const ask = find("#ask", HTMLElement);
const name = find("#name", HTMLInputElement);
const saveButton = find("#save button", HTMLButtonElement);
const transfer = new Transfer(() => {
  ask.hidden = false;
});

/** @type {Source[]} */
let sources = [];
/** @type {Import | null} the reading of the files and options as they now are */
let reading = null;
let shown = { file: leading(sources), kind: "", applications: "" };
let suggestedName = "";
let timer = 0;

/** @param {string} path */
const address = (path) => `/api/imports/${path}?team=${wizard.dataset.team}`;

const page = {
  address,
  encoding: () => find("#encoding", HTMLInputElement).value,
  onChange: update,
  /** @param {Source} source */
  onRemove(source) {
    sources = sources.filter((other) => other !== source);
    source.node.remove();
    find("#files", HTMLElement).focus();
    update();
  },
};

/** Brings the page in line with the files and options, and has them read if that is cheap. */
function update() {
  clearTimeout(timer);
  transfer.stop();
  reading = null;
  followLeadingFile();
  const waiting = sources.length === 0 || sources.some((source) => source.busy);
  const fault = waiting ? "" : lack(sources) || notCounters() || options.fault();
  const small = sources.reduce((sum, { file }) => sum + file.size, 0) <= SMALL_BYTES;
  find("#drop", HTMLElement).classList.toggle("used", sources.length > 0);
  find("#ways", HTMLElement).hidden = sources.length > 0;
  find("#outcome", HTMLElement).hidden = sources.length === 0 || (waiting && result.hidden);
  Object.assign(find("#lack", HTMLElement), { textContent: fault, hidden: fault === "" });
  ask.hidden = waiting || fault !== "" || small;
  result.hidden ||= fault !== "" || sources.length === 0;
  result.classList.add("stale");
  saveButton.disabled = true;
  if (!waiting && fault === "" && small) {
    timer = setTimeout(read, PAUSE_MILLISECONDS);
  }
}

/** @returns {string} what keeps the files from joining another scenario's cells, or nothing */
function notCounters() {
  const fit = !wizard.dataset.like || sources.every(({ kind }) => kind === "load");
  return fit ? "" : "Only counters per cell are needed here. Remove the other files.";
}

/** The days and applications on offer belong to one file, and to one column of it. */
function followLeadingFile() {
  const file = leading(sources);
  const column = file?.preview?.roles.find(({ role }) => role === "application")?.columns;
  const now = { file, kind: file?.kind ?? "", applications: column?.join() ?? shown.applications };
  if (now.file !== shown.file || now.kind !== shown.kind) {
    options.startFor(now.kind, file?.preview);
    result.hidden = true;
  } else if (now.applications !== shown.applications) {
    options.forgetApplications();
  }
  shown = now;
  options.follow(now.kind, file?.preview);
  for (const source of sources) {
    source.follow(file);
  }
  // Without a file that can be read, the encoding may be what has to be set.
  if (!file && sources.some((source) => !source.busy && source.preview === null)) {
    options.follow("tables");
    shown.kind = "unread";
  }
}

/**
 * @param {Record<string, string>} more options
 * @param {import("./transfer.js").OnProgress} onProgress
 * @param {AbortSignal} signal
 * @returns {Promise<Import>}
 */
function sendFiles(more, onProgress, signal) {
  const form = options.values();
  for (const [option, value] of Object.entries(more)) {
    form.set(option, value);
  }
  if (wizard.dataset.like) {
    form.set("like", wizard.dataset.like);
  }
  return upload("POST", address(shown.kind), addFiles(form, sources), onProgress, signal);
}

async function read() {
  ask.hidden = true;
  const answer = await transfer.run("Uploading", (onProgress, signal) =>
    sendFiles({ dry_run: "true" }, onProgress, signal),
  );
  if (answer === null) {
    result.hidden = true;
  } else if (answer) {
    reading = answer;
    options.offer(answer.report);
    result.hidden = false;
    result.classList.remove("stale");
    showAdvice(
      answer.advice,
      answer.outline,
      ["usage", "load"].includes(shown.kind) && !wizard.dataset.like,
      remedy,
      address(`drafts/${answer.draft}/cells`),
    );
    showOutline(answer.outline, answer.report);
    showCapacities(answer.capacities, address(`drafts/${answer.draft}/capacity`));
    showReport(answer.report, answer.skipped);
    name.value = name.value === suggestedName ? answer.name : name.value;
    suggestedName = answer.name;
    saveButton.disabled = false;
  }
}

/**
 * A remedy takes one click, so even large files are read again at once.
 * @param {Record<string, string>} changes
 */
function remedy(changes) {
  options.apply(changes);
  update();
  if (!ask.hidden) {
    read();
  }
}

/**
 * @param {Import} tried
 * @param {import("./transfer.js").OnProgress} onProgress
 * @param {AbortSignal} signal
 * @returns {Promise<Import>}
 */
async function save({ draft }, onProgress, signal) {
  try {
    return await send(
      "POST",
      `${address(`drafts/${draft}`)}&name=${encodeURIComponent(name.value)}`,
    );
  } catch (error) {
    // Another server has answered, or this one has been restarted.
    if (error instanceof ApiError && error.status === 409) {
      return sendFiles({ name: name.value }, onProgress, signal);
    }
    throw error;
  }
}

/** @param {number} id the saved scenario's */
function onward(id) {
  if (!wizard.dataset.next) {
    return `/scenarios/${id}`;
  }
  const next = new URL(wizard.dataset.next, location.href);
  next.searchParams.set("imported", String(id));
  return next.href;
}

find("#save", HTMLFormElement).addEventListener("submit", async (event) => {
  event.preventDefault();
  const tried = reading;
  if (tried) {
    wizard.inert = true;
    const saving = transfer.run("Saving", (...watch) => save(tried, ...watch), { final: true });
    find("#outcome", HTMLElement).scrollIntoView({ block: "start" });
    const saved = await saving;
    wizard.inert = false;
    if (saved) {
      saveButton.disabled = true;
      location.assign(onward(saved.id));
    }
  }
});

find("#read", HTMLElement).addEventListener("click", read);
options.form.addEventListener("submit", (event) => event.preventDefault());
options.form.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLElement && target.id === "encoding") {
    for (const source of sources) {
      source.look({ keepRoles: true });
    }
  }
  update();
});

onFiles((files) => {
  const added = files.map((file) => new Source(file, page));
  sources.push(...added);
  find("#sources", HTMLElement).append(...added.map((source) => source.node));
  for (const source of added) {
    source.look();
  }
});
