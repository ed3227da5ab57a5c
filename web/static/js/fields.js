/** What every form does: it says beside a field how it was read, or why it was refused. */

import { ApiError, get } from "./api.js";
import { element } from "./dom.js";
import { capitalised, fixed } from "./format.js";
import { isAmbiguous, typedNumber } from "./typed.js";

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */
/** @typedef {{reading?: string, doubt?: string | null, fault?: string}} Remark */

const PAUSE_MILLISECONDS = 250;

/** @type {WeakMap<Control, string>} the value that the server's remark on show is about */
const answered = new WeakMap();

/**
 * A cell of a table has no room for words, and is only marked.
 * @param {Control} control
 * @param {Remark} remark
 */
function show(control, { reading, doubt, fault }) {
  control.ariaInvalid = fault ? "true" : null;
  const field = control.closest(".field");
  if (!field) {
    return;
  }
  let line = field.querySelector(".remark");
  if (!line) {
    line = element("small", { id: `${control.id}-remark`, "aria-live": "polite" });
    control.after(line);
    const described = control.getAttribute("aria-describedby") ?? "";
    control.setAttribute("aria-describedby", `${line.id} ${described}`.trim());
  }
  const text = fault ?? [reading, doubt].join(" ").trim();
  line.className = `remark ${fault ? "fault" : doubt ? "doubt" : ""}`;
  line.textContent = capitalised(text);
}

/**
 * @param {HTMLInputElement} input
 * @returns {Remark}
 */
function readNumber(input) {
  const { number: kind, min, max } = input.dataset;
  const unit = kind === "percent" ? "%" : "";
  const text = (unit ? input.value.replace(/%\s*$/, "") : input.value).trim();
  const value = typedNumber(text);
  const written = (/** @type {number | string} */ figure) => fixed(Number(figure), 20) + unit;
  if (text === "") {
    return {};
  }
  if (isAmbiguous(text, kind === "whole")) {
    const ways = [text.replace(/[.,]/, ""), Number(text.replace(",", "."))];
    return { fault: `This can be read in two ways. Write ${ways.join(" or ")}.` };
  }
  if (!Number.isFinite(value) || (kind === "whole" && !Number.isInteger(value))) {
    return { fault: kind === "whole" ? "Type a whole number." : "Type a number such as 1.5." };
  }
  if (min && value < Number(min)) {
    return { fault: `The least is ${written(min)}.` };
  }
  if (max && value > Number(max)) {
    return { fault: `The most is ${written(max)}.` };
  }
  if (unit && value > 0 && value < 1 && input.value !== input.defaultValue) {
    const meant = fixed(100 * value, 10);
    return { reading: `Read as ${written(value)}.`, doubt: `For ${meant}%, type ${meant}.` };
  }
  return /^-?[\d.]+$/.test(text) ? {} : { reading: `Read as ${value}${unit}.` };
}

/** @param {HTMLInputElement} input */
function checkNumber(input) {
  const remark = readNumber(input);
  input.setCustomValidity(remark.fault ?? "");
  show(input, remark);
}

/**
 * If the server cannot say, the form's own answer will.
 * @param {HTMLInputElement} input
 * @returns {Promise<Remark>}
 */
async function ask(input) {
  const text = input.value;
  /** @type {Remark} */
  const remark = text.trim()
    ? await get(input.dataset.understood ?? "", { text }).catch((error) => {
        if (error instanceof ApiError) {
          return {};
        }
        throw error;
      })
    : {};
  if (input.value === text) {
    answered.set(input, text);
    show(input, remark);
  }
  return remark;
}

/** @param {string | null | undefined} text */
function words(text) {
  return ` ${(text ?? "")
    .replace(/\(.*/s, "")
    .replace(/[\W_]+/g, " ")
    .trim()
    .toLowerCase()}`;
}

/**
 * Repeats a refusal beside the field whose name or label ends its subject.
 * @param {HTMLElement} notice
 */
function placeRefusal(notice) {
  const subject = words(notice.dataset.field);
  notice.removeAttribute("data-field");
  // A refused form comes back at the address that it was sent to, or in a part of the page.
  const sent = [...document.forms].filter(
    (form) =>
      form.matches("[method=post]") &&
      new URL(form.getAttribute("action") ?? "", location.href).pathname === location.pathname,
  );
  const places = sent.length > 0 && !notice.closest("form") ? sent : [notice.parentElement];
  const controls = /** @type {Control[]} */ (
    places.flatMap((place) => [...(place?.querySelectorAll("[name]:not([type=hidden])") ?? [])])
  );
  /** @param {Control} control */
  const fit = (control) =>
    Math.max(
      ...[control.name, control.labels?.[0]?.textContent]
        .map(words)
        .map((name) => (name.trim() && subject.endsWith(name) ? name.length : 0)),
    );
  const [control] = controls.filter(fit).sort((a, b) => fit(b) - fit(a));
  if (control) {
    answered.set(control, control.value);
    show(control, { fault: notice.textContent ?? "" });
    control.closest("details")?.setAttribute("open", "");
    control.focus();
  }
}

/** @param {ParentNode} root a page, or a part of it that has just arrived */
export function prepareFields(root) {
  const inputs = [...root.querySelectorAll("input")];
  for (const input of inputs.filter(({ dataset }) => "number" in dataset)) {
    // A phone's keypad for decimals has no minus.
    input.inputMode = Number.parseFloat(input.dataset.min ?? "") >= 0 ? "decimal" : "text";
    checkNumber(input);
  }
  for (const notice of document.querySelectorAll(".notice[data-field]")) {
    placeRefusal(/** @type {HTMLElement} */ (notice));
  }
  for (const input of inputs.filter(isUnanswered)) {
    show(input, {});
    ask(input);
  }
}

/** @param {Element} input */
function isUnanswered(input) {
  return (
    input instanceof HTMLInputElement &&
    "understood" in input.dataset &&
    answered.get(input) !== input.value
  );
}

let pause = 0;

// These listen on the way down, so that a page's own listeners find the field checked.
document.addEventListener(
  "input",
  ({ target }) => {
    const input = /** @type {HTMLInputElement} */ (target);
    if ("number" in input.dataset) {
      checkNumber(input);
    } else if ("understood" in input.dataset) {
      clearTimeout(pause);
      pause = setTimeout(() => {
        [...document.querySelectorAll("input")].filter(isUnanswered).forEach(ask);
      }, PAUSE_MILLISECONDS);
    } else if (input.ariaInvalid) {
      show(input, {});
    }
  },
  true,
);

// Someone quicker than the answer sees a doubt once, and may then send the form as it is.
document.addEventListener(
  "submit",
  async (event) => {
    const form = /** @type {HTMLFormElement} */ (event.target);
    const unseen = [...form.querySelectorAll("input")].filter(
      (input) =>
        input.value !== input.defaultValue && isUnanswered(input) && input.checkVisibility(),
    );
    if (unseen.length === 0) {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    const remarks = await Promise.all(unseen.map(ask));
    const doubted = unseen.find((_, index) => remarks[index].doubt);
    if (doubted) {
      doubted.focus();
    } else {
      // A form cannot be sent again while its submit event is under way.
      setTimeout(() => form.requestSubmit(event.submitter));
    }
  },
  true,
);
